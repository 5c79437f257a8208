<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Core</name>
    <message>
        <source>%1: %2 is not one of %3.</source>
        <translation>%1: %2 ist keiner der Werte %3.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Meinten Sie %1?</translation>
    </message>
    <message>
        <source>this is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>cannot be read: %1.</source>
        <translation>Lesen nicht möglich: %1.</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB.</source>
        <translation>Die Größe überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>it cannot be read to its end.</source>
        <translation>Die Datei lässt sich nicht bis zum Ende lesen.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>Es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>Windows allows none of these signs in a name: %1</source>
        <translation>Windows erlaubt keines dieser Zeichen in einem Namen: %1</translation>
    </message>
    <message>
        <source>%1: this is a file, not a folder.</source>
        <translation>%1: Dies ist eine Datei, kein Ordner.</translation>
    </message>
    <message>
        <source>The folder &quot;%1&quot; cannot be made.</source>
        <translation>Der Ordner „%1“ kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>%1: the folder cannot be written into: %2.</source>
        <translation>%1: In den Ordner kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>%1: the key stands twice.</source>
        <translation>%1: Der Schlüssel kommt zweimal vor.</translation>
    </message>
    <message>
        <source>%1: an object has more than %2 keys.</source>
        <translation>%1: Ein Objekt hat mehr als %2 Schlüssel.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>, at %1</source>
        <translation>, bei %1</translation>
    </message>
    <message>
        <source>there are more than %1 values.</source>
        <translation>Es gibt mehr als %1 Werte.</translation>
    </message>
    <message>
        <source>the nesting is deeper than the limit of %1.</source>
        <translation>Die Verschachtelung ist tiefer als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>syntax error: the text ends too soon</source>
        <translation>Syntaxfehler: Der Text endet zu früh</translation>
    </message>
    <message>
        <source>NaN and infinity are not allowed</source>
        <translation>NaN und Unendlich sind nicht erlaubt</translation>
    </message>
    <message>
        <source>the number is too large</source>
        <translation>Die Zahl ist zu groß</translation>
    </message>
    <message>
        <source>syntax error: %1</source>
        <translation>Syntaxfehler: %1</translation>
    </message>
    <message>
        <source>the array is cut short.</source>
        <translation>Das Array ist unvollständig.</translation>
    </message>
    <message>
        <source>this is not a .npy file, such as numpy.save writes.</source>
        <translation>Dies ist keine .npy-Datei, wie numpy.save sie schreibt.</translation>
    </message>
    <message>
        <source>version %1 of the .npy format is unknown.</source>
        <translation>Version %1 des .npy-Formats ist unbekannt.</translation>
    </message>
    <message>
        <source>the .npy header is damaged.</source>
        <translation>Der .npy-Header ist beschädigt.</translation>
    </message>
    <message>
        <source>the .npy header has no usable &quot;%1&quot;.</source>
        <translation>Der .npy-Header hat keinen brauchbaren Eintrag „%1“.</translation>
    </message>
    <message>
        <source>the values have the type %1, but must be float32 or float64.</source>
        <translation>Die Werte haben den Typ %1, müssen aber float32 oder float64 sein.</translation>
    </message>
    <message>
        <source>the shape is (%1)</source>
        <translation>Die Form ist (%1)</translation>
    </message>
    <message>
        <source>%1, which is more than the limit of %2 cells.</source>
        <translation>%1 und überschreitet damit die Grenze von %2 Zellen.</translation>
    </message>
    <message>
        <source>the value in row %1, column %2 is NaN or infinite.</source>
        <translation>Der Wert in Zeile %1, Spalte %2 ist NaN oder unendlich.</translation>
    </message>
    <message>
        <source>the array is empty.</source>
        <translation>Das Array ist leer.</translation>
    </message>
    <message>
        <source>the picture is damaged or cut short.</source>
        <translation>Das Bild ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>the picture&apos;s text is too long.</source>
        <translation>Der Text im Bild ist zu lang.</translation>
    </message>
    <message>
        <source>%1 is missing or has the wrong type.</source>
        <translation>%1 fehlt oder hat den falschen Typ.</translation>
    </message>
    <message>
        <source>Remove the folder &quot;state&quot; from the archive to start from psi.npy at t = 0.</source>
        <translation>Entfernen Sie den Ordner „state“ aus dem Archiv, um mit psi.npy bei t = 0 zu beginnen.</translation>
    </message>
    <message>
        <source>the grid, model, solver, loading or seed in scene.json is not the one that this state was run with. Change a running project with --set or in the window.</source>
        <translation>Gitter, Modell, Löser, Belastung oder Startwert in scene.json weichen von denen ab, mit denen dieser Zustand berechnet wurde. Ändern Sie ein laufendes Projekt mit --set oder im Fenster.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>the extra %1 is missing from the archive.</source>
        <translation>Die Zusatzdatei %1 fehlt im Archiv.</translation>
    </message>
    <message>
        <source>the archive holds no scene.json, so it is not a project.</source>
        <translation>Das Archiv enthält keine scene.json und ist daher kein Projekt.</translation>
    </message>
    <message>
        <source>a sample has no usable &quot;%1&quot;.</source>
        <translation>Ein Messpunkt hat keinen brauchbaren Eintrag „%1“.</translation>
    </message>
    <message>
        <source>the samples are not a list.</source>
        <translation>Die Messpunkte sind keine Liste.</translation>
    </message>
    <message>
        <source>the text %1</source>
        <translation>der Text %1</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>%1: must be %2, not %3.</source>
        <translation>%1: Erwartet wird %2, nicht %3.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a point, [x, y]</source>
        <translation>ein Punkt, [x, y]</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>ein Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>an object, {…}</source>
        <translation>ein Objekt, {…}</translation>
    </message>
    <message>
        <source>a number or &quot;auto&quot;</source>
        <translation>eine Zahl oder &quot;auto&quot;</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>%1 is missing: it must be one of %2.</source>
        <translation>%1 fehlt: Erwartet wird einer der Werte %2.</translation>
    </message>
    <message>
        <source>a list, […]</source>
        <translation>eine Liste, […]</translation>
    </message>
    <message>
        <source>The keys there are %1.</source>
        <translation>Dort gibt es die Schlüssel %1.</translation>
    </message>
    <message>
        <source>unknown key %1. %2</source>
        <translation>Unbekannter Schlüssel %1. %2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>version: the file has version %1 of the format, and this program reads up to version %2. It needs a newer PFC Studio.</source>
        <translation>version: Die Datei hat die Formatversion %1, dieses Programm liest aber nur bis Version %2. Sie erfordert ein neueres PFC Studio.</translation>
    </message>
    <message>
        <source>this is not a scene, which begins {&quot;format&quot;: &quot;pfc-scene&quot;, &quot;version&quot;: 1, …</source>
        <translation>Dies ist keine Szene. Eine Szene beginnt mit {&quot;format&quot;: &quot;pfc-scene&quot;, &quot;version&quot;: 1, …</translation>
    </message>
    <message>
        <source>there is no key %1 in what is not an object.</source>
        <translation>Den Schlüssel %1 gibt es nicht, denn dort steht kein Objekt.</translation>
    </message>
    <message>
        <source>there is no item %1; items are counted from 0.</source>
        <translation>Es gibt kein Element %1; gezählt wird ab 0.</translation>
    </message>
    <message>
        <source>must be KEY=VALUE, such as model.r=-0.3.</source>
        <translation>Erwartet wird KEY=VALUE, etwa model.r=-0.3.</translation>
    </message>
    <message>
        <source>with --set, %1</source>
        <translation>Mit --set: %1</translation>
    </message>
    <message>
        <source>The scene is not valid UTF-8, so its encoding was guessed: Western European (Windows-1252), unless most of it is UTF-8. If its text is garbled, save the file as UTF-8.</source>
        <translation>Die Szene ist kein gültiges UTF-8, daher wurde die Kodierung erraten: Westeuropäisch (Windows-1252), sofern nicht der größte Teil UTF-8 ist. Falls der Text verstümmelt ist, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Shapes keep their sizes, so a rectangle that spanned the box no longer does. The window&apos;s Edit → Grid Size stretches it with the box.</source>
        <translation>Formen behalten ihre Größe; ein Rechteck, das die Box überspannt hat, tut das also nicht mehr. Im Fenster streckt Bearbeiten → Gittergröße es mit der Box.</translation>
    </message>
    <message>
        <source>--set %1 has no effect unless model.kind is %2.</source>
        <translation>--set %1 wirkt nur, wenn model.kind den Wert %2 hat.</translation>
    </message>
    <message>
        <source>The crystal would not fit the box, so the box was fitted to it again, with %1.</source>
        <translation>Der Kristall hätte nicht in die Box gepasst, daher wurde die Box neu an ihn angepasst, mit %1.</translation>
    </message>
    <message>
        <source>The angle between the grains is now %1°.</source>
        <translation>Der Winkel zwischen den Körnern beträgt jetzt %1°.</translation>
    </message>
    <message>
        <source>The crystal no longer fits the box, by %1% along x and %2% along y, so it is strained or has a seam. It would fit with %3.</source>
        <translation>Der Kristall passt nicht mehr in die Box, um %1&#xa0;% entlang x und %2&#xa0;% entlang y. Er ist daher verspannt oder hat eine Naht. Mit %3 würde er passen.</translation>
    </message>
    <message>
        <source>there is no such file or preset.</source>
        <translation>Es gibt keine Datei oder Vorlage dieses Namens.</translation>
    </message>
    <message>
        <source>this picture carries no scene. Only those that PFC Studio exports do, and image editors may drop it.</source>
        <translation>Dieses Bild enthält keine Szene. Nur von PFC Studio exportierte Bilder enthalten eine, und bei der Bildbearbeitung kann sie verloren gehen.</translation>
    </message>
    <message>
        <source>this is a field without a scene. `pfc-cli run` takes it as --field.</source>
        <translation>Dies ist ein Feld ohne Szene. `pfc-cli run` übernimmt es mit --field.</translation>
    </message>
    <message>
        <source>this is not a zip archive, as a project is. The file may be damaged.</source>
        <translation>Dies ist kein ZIP-Archiv und damit kein Projekt. Die Datei ist möglicherweise beschädigt.</translation>
    </message>
    <message>
        <source>--set cannot change %1 in a project that has already run. `pfc-cli run --restart` runs its scene again from t = 0.</source>
        <translation>--set kann %1 in einem bereits gelaufenen Projekt nicht ändern. `pfc-cli run --restart` rechnet seine Szene ab t = 0 neu.</translation>
    </message>
    <message>
        <source>--set model.psi0 has no effect: the mean of the field takes its place.</source>
        <translation>--set model.psi0 wirkt nicht: An seine Stelle tritt der Mittelwert des Feldes.</translation>
    </message>
    <message>
        <source>there is no table in it: two columns of numbers are needed, q and S(q).</source>
        <translation>Die Datei enthält keine Tabelle: Nötig sind zwei Zahlenspalten, q und S(q).</translation>
    </message>
    <message>
        <source>the column %1 holds S − 1, and the fit needs S(q): add 1 to it.</source>
        <translation>Die Spalte %1 enthält S − 1, die Anpassung braucht aber S(q): Addieren Sie 1.</translation>
    </message>
    <message>
        <source>the table is against the angle 2θ, and the fit needs q = 4π sin θ / λ.</source>
        <translation>Die Tabelle ist über dem Winkel 2θ aufgetragen, die Anpassung braucht aber q = 4π sin θ / λ.</translation>
    </message>
    <message>
        <source>q is negative.</source>
        <translation>q ist negativ.</translation>
    </message>
    <message>
        <source>the table has %1 rows of numbers, which is too few to show a peak.</source>
        <translation>Die Tabelle hat %1 Zahlenzeilen, zu wenige, um einen Peak zu zeigen.</translation>
    </message>
    <message>
        <source>this is a spreadsheet or an archive. Save the table as CSV or text.</source>
        <translation>Dies ist eine Arbeitsmappe oder ein Archiv. Speichern Sie die Tabelle als CSV oder Text.</translation>
    </message>
    <message>
        <source>the table has over %1 lines.</source>
        <translation>Die Tabelle hat mehr als %1 Zeilen.</translation>
    </message>
    <message>
        <source>all its numbers are whole, as if commas marked both decimals and columns. Save it with semicolons or tabs between the columns.</source>
        <translation>Alle Zahlen sind ganz, als trennten Kommas sowohl Dezimalstellen als auch Spalten. Speichern Sie die Tabelle mit Semikolons oder Tabulatoren zwischen den Spalten.</translation>
    </message>
    <message>
        <source>there is no table in it: two columns of numbers are needed.</source>
        <translation>Die Datei enthält keine Tabelle: Nötig sind zwei Zahlenspalten.</translation>
    </message>
    <message>
        <source>the archive is damaged or cut short.</source>
        <translation>Das Archiv ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>The archive cannot be written.</source>
        <translation>Das Archiv kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>a project must be a file, not a pipe.</source>
        <translation>Ein Projekt muss eine Datei sein, keine Pipe.</translation>
    </message>
    <message>
        <source>the archive has more than the limit of %1 files.</source>
        <translation>Das Archiv enthält mehr als die erlaubten %1 Dateien.</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 GB.</source>
        <translation>Das Archiv überschreitet entpackt die Grenze von %1 GB.</translation>
    </message>
    <message>
        <source>the archive is encrypted.</source>
        <translation>Das Archiv ist verschlüsselt.</translation>
    </message>
    <message>
        <source>the archive is compressed by another method than Deflate.</source>
        <translation>Das Archiv ist mit einem anderen Verfahren als Deflate komprimiert.</translation>
    </message>
    <message>
        <source>it is missing from the archive.</source>
        <translation>Die Datei fehlt im Archiv.</translation>
    </message>
    <message>
        <source>it is damaged: its checksum is wrong.</source>
        <translation>Die Datei ist beschädigt: Ihre Prüfsumme stimmt nicht.</translation>
    </message>
    <message>
        <source>liquid</source>
        <translation>flüssig</translation>
    </message>
    <message>
        <source>Stable liquid: any crystal melts.</source>
        <translation>Stabile Flüssigkeit: Jeder Kristall schmilzt.</translation>
    </message>
    <message>
        <source>stripes</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>stripes + crystal</source>
        <translation>Streifen + Kristall</translation>
    </message>
    <message>
        <source>crystal</source>
        <translation>Kristall</translation>
    </message>
    <message>
        <source>liquid + crystal</source>
        <translation>flüssig + Kristall</translation>
    </message>
    <message>
        <source>periodic</source>
        <translation>periodisch</translation>
    </message>
    <message>
        <source>coexistence</source>
        <translation>Koexistenz</translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation>Dreiecksgitter</translation>
    </message>
    <message>
        <source>The cost of the second mode: low values favour squares, and high ones triangles</source>
        <translation>Die Energiekosten der zweiten Mode: Kleine Werte begünstigen Quadrate, große Dreiecke</translation>
    </message>
    <message>
        <source>Two-mode</source>
        <translation>Zwei Moden</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Homogen</translation>
    </message>
    <message>
        <source>The undercooling: lower is colder</source>
        <translation>Die Unterkühlung: Niedriger ist kälter</translation>
    </message>
    <message>
        <source>The mean of ψ</source>
        <translation>Der Mittelwert von ψ</translation>
    </message>
    <message>
        <source>The strength of thermal noise</source>
        <translation>Die Stärke des thermischen Rauschens</translation>
    </message>
    <message>
        <source>Engineering strain a unit of time</source>
        <translation>Technische Dehnung pro Zeiteinheit</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <translation>zwischen %1 und %2</translation>
    </message>
    <message>
        <source>%1: the text is longer than the limit of %2 bytes.</source>
        <translation>%1: Der Text ist länger als die erlaubten %2 Bytes.</translation>
    </message>
    <message>
        <source>events[%1].time: %2 comes after an event at %3, but events must be in order of time.</source>
        <translation>events[%1].time: %2 folgt auf ein Ereignis bei %3, die Ereignisse müssen aber zeitlich geordnet sein.</translation>
    </message>
    <message>
        <source>prediction.answer: there is no choice %1; they are counted from 0.</source>
        <translation>prediction.answer: Es gibt keine Antwort %1; gezählt wird ab 0.</translation>
    </message>
    <message>
        <source>done_when: %1 cannot be above %2 and below %3.</source>
        <translation>done_when: %1 kann nicht zugleich über %2 und unter %3 liegen.</translation>
    </message>
    <message>
        <source>%1: %2 is out of range: it must lie %3.</source>
        <translation>%1: %2 ist nicht zulässig: Der Wert muss %3 liegen.</translation>
    </message>
    <message>
        <source>%1: the list has %2 items, but must have %3.</source>
        <translation>%1: Die Liste hat %2 Elemente, muss aber %3 haben.</translation>
    </message>
    <message>
        <source>a value of the field</source>
        <translation>Ein Wert des Feldes</translation>
    </message>
    <message>
        <source>the mean of the field, model.psi0</source>
        <translation>Der Mittelwert des Feldes, model.psi0</translation>
    </message>
    <message>
        <source>Paused at t = %1, as the scene asks</source>
        <translation>Bei t = %1 angehalten, wie in der Szene vorgesehen</translation>
    </message>
    <message>
        <source>Paused at a strain of %1%, as the scene asks</source>
        <translation>Bei %1&#xa0;% Dehnung angehalten, wie in der Szene vorgesehen</translation>
    </message>
    <message>
        <source>solver.dt = %1 is too long at t = %2, so the run is not accurate. A step of about %3 would be, and so would &quot;auto&quot;.</source>
        <translation>solver.dt = %1 ist bei t = %2 zu groß, der Lauf ist daher ungenau. Genau wäre er mit einem Schritt von etwa %3 oder mit &quot;auto&quot;.</translation>
    </message>
    <message>
        <source>Loading stopped: the box cannot be deformed further on this grid</source>
        <translation>Belastung gestoppt: Die Box lässt sich auf diesem Gitter nicht weiter verformen</translation>
    </message>
    <message>
        <source>Loading stopped: a single row of cells can only be loaded along x</source>
        <translation>Belastung gestoppt: Eine einzelne Zellenreihe lässt sich nur entlang x belasten</translation>
    </message>
    <message>
        <source>Nothing to pull on: paint a grip in the left half of the box and one in the right</source>
        <translation>Nichts zum Ziehen: Zeichnen Sie je eine Einspannung in die linke und die rechte Hälfte der Box</translation>
    </message>
    <message>
        <source>the run diverges with dt = %1: this method is stable on this grid up to about dt = %2, so use a smaller solver.dt, or &quot;auto&quot;</source>
        <translation>Der Lauf divergiert mit dt = %1: Dieses Verfahren ist auf diesem Gitter bis etwa dt = %2 stabil. Wählen Sie ein kleineres solver.dt oder &quot;auto&quot;</translation>
    </message>
    <message>
        <source>the run diverges: with these parameters, the model&apos;s free energy has no lowest value</source>
        <translation>Der Lauf divergiert: Mit diesen Parametern ist die freie Energie des Modells nicht nach unten beschränkt</translation>
    </message>
    <message>
        <source>the run diverges with dt = %1: use a smaller solver.dt, or &quot;auto&quot;</source>
        <translation>Der Lauf divergiert mit dt = %1: Wählen Sie ein kleineres solver.dt oder &quot;auto&quot;</translation>
    </message>
    <message>
        <source>the saved state is damaged: &quot;%1&quot; %2</source>
        <translation>Der gespeicherte Zustand ist beschädigt: „%1“ %2</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>is not finite</source>
        <translation>ist nicht endlich</translation>
    </message>
    <message>
        <source>is %1, outside %2 to %3</source>
        <translation>ist %1 und liegt nicht zwischen %2 und %3</translation>
    </message>
    <message>
        <source>has another precision than the scene</source>
        <translation>hat eine andere Genauigkeit als die Szene</translation>
    </message>
    <message>
        <source>has another size than the scene&apos;s grid</source>
        <translation>hat eine andere Größe als das Gitter der Szene</translation>
    </message>
    <message>
        <source>holds a value that is not finite</source>
        <translation>enthält einen nicht endlichen Wert</translation>
    </message>
    <message>
        <source>Coexisting densities</source>
        <translation>Koexistenzdichten</translation>
    </message>
    <message>
        <source>converged</source>
        <translation>konvergiert</translation>
    </message>
    <message>
        <source>one mode</source>
        <translation>eine Mode</translation>
    </message>
    <message>
        <source>Coexistence</source>
        <translation>Koexistenz</translation>
    </message>
    <message>
        <source>Brings slabs of crystal into equilibrium with their liquid, and tests the common tangent and the lever rule.</source>
        <translation>Bringt Kristallplatten ins Gleichgewicht mit ihrer Flüssigkeit und prüft die gemeinsame Tangente und das Hebelgesetz.</translation>
    </message>
    <message>
        <source>The lever rule at r = %1</source>
        <translation>Das Hebelgesetz bei r = %1</translation>
    </message>
    <message>
        <source>solid fraction</source>
        <translation>Feststoffanteil</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>lever rule</source>
        <translation>Hebelgesetz</translation>
    </message>
    <message>
        <source>The densities lie within %1 of converged theory, and the solid fractions within %2 of the lever rule.</source>
        <translation>Die Dichten weichen um höchstens %1 von der konvergierten Theorie ab, die Feststoffanteile um höchstens %2 vom Hebelgesetz.</translation>
    </message>
    <message>
        <source>The faces are pinned, or still moving.</source>
        <translation>Die Grenzflächen sind gepinnt oder bewegen sich noch.</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Riss</translation>
    </message>
    <message>
        <source>Notches a stretched crystal, and measures how fast the crack runs at each strain.</source>
        <translation>Kerbt einen gedehnten Kristall und misst, wie schnell der Riss bei jeder Dehnung läuft.</translation>
    </message>
    <message>
        <source>Length of the crack</source>
        <translation>Länge des Risses</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>arrested</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Speed of a crack tip</source>
        <translation>Geschwindigkeit einer Rissspitze</translation>
    </message>
    <message>
        <source>strain (%)</source>
        <translation>Dehnung (%)</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>The speed of a tip: %1.</source>
        <translation>Geschwindigkeit einer Spitze: %1.</translation>
    </message>
    <message>
        <source>elastic constant</source>
        <translation>elastische Konstante</translation>
    </message>
    <message>
        <source>Stress of the strained crystal</source>
        <translation>Spannung des verformten Kristalls</translation>
    </message>
    <message>
        <source>strain</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>σxx, stretched</source>
        <translation>σxx, gedehnt</translation>
    </message>
    <message>
        <source>σyy, stretched</source>
        <translation>σyy, gedehnt</translation>
    </message>
    <message>
        <source>σxy, sheared</source>
        <translation>σxy, geschert</translation>
    </message>
    <message>
        <source>Elastic constants</source>
        <translation>Elastische Konstanten</translation>
    </message>
    <message>
        <source>Strains perfect crystals, and compares their free energy and elastic constants with theory.</source>
        <translation>Verformt perfekte Kristalle und vergleicht ihre freie Energie und ihre elastischen Konstanten mit der Theorie.</translation>
    </message>
    <message>
        <source>C11 = %1, C12 = %2 and C44 = %3. Over all materials, the largest difference from converged theory is %4%.</source>
        <translation>C11 = %1, C12 = %2 und C44 = %3. Über alle Materialien beträgt die größte Abweichung von der konvergierten Theorie %4&#xa0;%.</translation>
    </message>
    <message>
        <source>compressed film</source>
        <translation>gestauchte Schicht</translation>
    </message>
    <message>
        <source>stretched film</source>
        <translation>gedehnte Schicht</translation>
    </message>
    <message>
        <source>Dislocations by height, misfit %1</source>
        <translation>Versetzungen nach Höhe, Fehlpassung %1</translation>
    </message>
    <message>
        <source>height (layers)</source>
        <translation>Höhe (Lagen)</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Epitaxy</source>
        <translation>Epitaxie</translation>
    </message>
    <message>
        <source>Grows strained films, which buckle and then take in dislocations, and measures their critical height.</source>
        <translation>Lässt verspannte Schichten wachsen, die sich wellen und dann Versetzungen aufnehmen, und misst ihre kritische Höhe.</translation>
    </message>
    <message>
        <source>a film grows only from a supercooled liquid that does not freeze by itself</source>
        <translation>Eine Schicht wächst nur aus einer unterkühlten Flüssigkeit, die nicht von selbst erstarrt</translation>
    </message>
    <message>
        <source>Critical height of a film</source>
        <translation>Kritische Höhe einer Schicht</translation>
    </message>
    <message>
        <source>size of the misfit (%)</source>
        <translation>Betrag der Fehlpassung (%)</translation>
    </message>
    <message>
        <source>Hc (layers)</source>
        <translation>Hc (Lagen)</translation>
    </message>
    <message>
        <source>The Matthews–Blakeslee relation</source>
        <translation>Die Matthews-Blakeslee-Beziehung</translation>
    </message>
    <message>
        <source>size of the misfit</source>
        <translation>Betrag der Fehlpassung</translation>
    </message>
    <message>
        <source>Height of the film</source>
        <translation>Höhe der Schicht</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Width of the surface</source>
        <translation>Rauheit der Oberfläche</translation>
    </message>
    <message>
        <source>Mean height of the dislocations</source>
        <translation>Mittlere Höhe der Versetzungen</translation>
    </message>
    <message>
        <source>The critical height in layers: %1.</source>
        <translation>Kritische Höhe in Lagen: %1.</translation>
    </message>
    <message>
        <source>Grain boundary</source>
        <translation>Korngrenze</translation>
    </message>
    <message>
        <source>Relaxes tilt boundaries up to 30°, and compares their energy with the Read–Shockley law.</source>
        <translation>Relaxiert Kippkorngrenzen bis 30° und vergleicht ihre Energie mit dem Read-Shockley-Gesetz.</translation>
    </message>
    <message>
        <source>Energy of a tilt boundary</source>
        <translation>Energie einer Kippkorngrenze</translation>
    </message>
    <message>
        <source>misorientation θ (degrees)</source>
        <translation>Fehlorientierung θ (Grad)</translation>
    </message>
    <message>
        <source>fit below 10°</source>
        <translation>Anpassung unter 10°</translation>
    </message>
    <message>
        <source>the paper&apos;s lower bound</source>
        <translation>untere Schranke des Artikels</translation>
    </message>
    <message>
        <source>Scaled to its maximum</source>
        <translation>Auf das Maximum normiert</translation>
    </message>
    <message>
        <source>The Read–Shockley prefactor is %1, where aY₂/8π is %2. The core constant is %3.</source>
        <translation>Der Read-Shockley-Vorfaktor ist %1, aY₂/8π dagegen %2. Die Kernkonstante ist %3.</translation>
    </message>
    <message>
        <source>Grain growth</source>
        <translation>Kornwachstum</translation>
    </message>
    <message>
        <source>Grows a polycrystal from seeds, and follows its grain size and its dislocations as it coarsens.</source>
        <translation>Lässt aus Keimen einen Polykristall wachsen und verfolgt Korngröße und Versetzungen während der Vergröberung.</translation>
    </message>
    <message>
        <source>power law, exponent %1</source>
        <translation>Potenzgesetz, Exponent %1</translation>
    </message>
    <message>
        <source>Mean grain size</source>
        <translation>Mittlere Korngröße</translation>
    </message>
    <message>
        <source>grain diameter</source>
        <translation>Korndurchmesser</translation>
    </message>
    <message>
        <source>Dislocations</source>
        <translation>Versetzungen</translation>
    </message>
    <message>
        <source>From t = %1, the grain size goes as t^%2 and the number of dislocations as t^%3.</source>
        <translation>Ab t = %1 skaliert die Korngröße wie t^%2 und die Zahl der Versetzungen wie t^%3.</translation>
    </message>
    <message>
        <source>perfect crystal</source>
        <translation>perfekter Kristall</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>Härte</translation>
    </message>
    <message>
        <source>Pulls polycrystals, and measures their yield stress and modulus against strain rate and grain size.</source>
        <translation>Dehnt Polykristalle und misst Fließspannung und Modul in Abhängigkeit von Dehnrate und Korngröße.</translation>
    </message>
    <message>
        <source>study.grains: %1 grains do not fit the box.</source>
        <translation>study.grains: %1 Körner passen nicht in die Box.</translation>
    </message>
    <message>
        <source>, %1 grains</source>
        <translation>, %1 Körner</translation>
    </message>
    <message>
        <source>, strain rate %1</source>
        <translation>, Dehnrate %1</translation>
    </message>
    <message>
        <source>By strain rate</source>
        <translation>Nach Dehnrate</translation>
    </message>
    <message>
        <source>By number of grains</source>
        <translation>Nach Kornzahl</translation>
    </message>
    <message>
        <source>Stress at 4%</source>
        <translation>Spannung bei 4&#xa0;%</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>strain rate</source>
        <translation>Dehnrate</translation>
    </message>
    <message>
        <source>yield stress</source>
        <translation>Fließspannung</translation>
    </message>
    <message>
        <source>The yield stress goes as the strain rate to the power %1, and as the grain size to the power %2.</source>
        <translation>Die Fließspannung skaliert mit der Dehnrate hoch %1 und mit der Korngröße hoch %2.</translation>
    </message>
    <message>
        <source>The mean yield stress is %1, and the mean modulus %2.</source>
        <translation>Die mittlere Fließspannung beträgt %1, der mittlere Modul %2.</translation>
    </message>
    <message>
        <source>Liquid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>Averages the structure factor of a liquid under thermal noise, and compares it with theory.</source>
        <translation>Mittelt den Strukturfaktor einer Flüssigkeit mit thermischem Rauschen und vergleicht ihn mit der Theorie.</translation>
    </message>
    <message>
        <source>model.conserved: this study needs conserved mass.</source>
        <translation>model.conserved: Diese Studie braucht Massenerhaltung.</translation>
    </message>
    <message>
        <source>model.noise: this study needs noise above 0.</source>
        <translation>model.noise: Diese Studie braucht ein Rauschen über 0.</translation>
    </message>
    <message>
        <source>model.noise_cutoff: this study needs at least 0.5.</source>
        <translation>model.noise_cutoff: Diese Studie braucht mindestens den Wert 0.5.</translation>
    </message>
    <message>
        <source>model.psi0: the liquid is unstable. At r = %1, take a value well above %2.</source>
        <translation>model.psi0: Die Flüssigkeit ist instabil. Wählen Sie bei r = %1 einen Wert deutlich über %2.</translation>
    </message>
    <message>
        <source>Structure factor of the liquid</source>
        <translation>Strukturfaktor der Flüssigkeit</translation>
    </message>
    <message>
        <source>theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>Structure factor over theory</source>
        <translation>Strukturfaktor relativ zur Theorie</translation>
    </message>
    <message>
        <source>measured / theory</source>
        <translation>Messung / Theorie</translation>
    </message>
    <message>
        <source>S(k) lies within %1% of theory in all %2 rings.</source>
        <translation>S(k) weicht in allen %2 Ringen um höchstens %1&#xa0;% von der Theorie ab.</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <translation>Rekonstruktion</translation>
    </message>
    <message>
        <source>Lets a square crystal turn triangular, and measures the orientations of the new lattice.</source>
        <translation>Lässt ein Quadratgitter in ein Dreiecksgitter übergehen und misst die Orientierungen des neuen Kristallgitters.</translation>
    </message>
    <message>
        <source>From square to triangular</source>
        <translation>Vom Quadrat- zum Dreiecksgitter</translation>
    </message>
    <message>
        <source>triangular share</source>
        <translation>Anteil des Dreiecksgitters</translation>
    </message>
    <message>
        <source>Orientations of the new lattice</source>
        <translation>Orientierungen des neuen Kristallgitters</translation>
    </message>
    <message>
        <source>angle (degrees)</source>
        <translation>Winkel (Grad)</translation>
    </message>
    <message>
        <source>share of atoms a degree</source>
        <translation>Anteil der Atome pro Grad</translation>
    </message>
    <message>
        <source>Half of the crystal is triangular at t = %1. Two variants, %2° apart, hold %3% and %4% of its atoms.</source>
        <translation>Bei t = %1 ist die Hälfte des Kristalls ein Dreiecksgitter. Zwei um %2° verdrehte Varianten enthalten %3&#xa0;% und %4&#xa0;% seiner Atome.</translation>
    </message>
    <message>
        <source>Vacancy</source>
        <translation>Leerstelle</translation>
    </message>
    <message>
        <source>Removes one atom from a crystal, and measures how fast the vacancy spreads.</source>
        <translation>Entfernt ein Atom aus einem Kristall und misst, wie schnell sich die Leerstelle ausbreitet.</translation>
    </message>
    <message>
        <source>Spreading of a vacancy</source>
        <translation>Ausbreitung einer Leerstelle</translation>
    </message>
    <message>
        <source>time since the removal</source>
        <translation>Zeit seit dem Entfernen</translation>
    </message>
    <message>
        <source>2Dt, D = ∂²f/∂ψ₀²</source>
        <translation>2Dt, D = ∂²f/∂ψ₀²</translation>
    </message>
    <message>
        <source>2Dt, the paper&apos;s D</source>
        <translation>2Dt, D aus dem Artikel</translation>
    </message>
    <message>
        <source>D = %1, where ∂²f/∂ψ₀² is %2 and the paper&apos;s formula gives %3.</source>
        <translation>D = %1; zum Vergleich ist ∂²f/∂ψ₀² = %2, und die Formel des Artikels ergibt %3.</translation>
    </message>
    <message>
        <source>model.kind: this study needs the triangular model.</source>
        <translation>model.kind: Diese Studie braucht das Dreiecksgitter-Modell.</translation>
    </message>
    <message>
        <source>model.r: this study needs a crystal, so r must lie between -2 and -0.01, not at %1.</source>
        <translation>model.r: Diese Studie braucht einen Kristall, r muss also zwischen -2 und -0.01 liegen, nicht bei %1.</translation>
    </message>
    <message>
        <source>model.psi0: %1. At r = %2, take a value between %3 and %4, not %5.</source>
        <translation>model.psi0: %1. Wählen Sie bei r = %2 einen Wert zwischen %3 und %4, nicht %5.</translation>
    </message>
    <message>
        <source>grid.d%1: cells wider than %2 do not resolve the lattice.</source>
        <translation>grid.d%1: Zellen, die breiter als %2 sind, lösen das Kristallgitter nicht auf.</translation>
    </message>
    <message>
        <source>grid.n%1: this study needs at least %2 cells, not %3.</source>
        <translation>grid.n%1: Diese Studie braucht mindestens %2 Zellen, nicht %3.</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>Die Datei ist beschädigt</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>%1 is out of range: it must lie between %2 and %3.</source>
        <translation>%1 ist nicht zulässig: Der Wert muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>at most %1 values are allowed.</source>
        <translation>Höchstens %1 Werte sind erlaubt.</translation>
    </message>
    <message>
        <source>one number is needed, with a point for its decimals.</source>
        <translation>Erwartet wird eine einzelne Zahl, mit Punkt als Dezimalzeichen.</translation>
    </message>
    <message>
        <source>%1 is not of the form KEY=VALUE.</source>
        <translation>%1 hat nicht die Form KEY=VALUE.</translation>
    </message>
    <message>
        <source>the study %1 has only one set-up.</source>
        <translation>Die Studie %1 hat nur einen Aufbau.</translation>
    </message>
    <message>
        <source>initial, events and loading cannot be set: a study makes its own.</source>
        <translation>initial, events und loading lassen sich nicht setzen: Eine Studie legt sie selbst fest.</translation>
    </message>
    <message>
        <source>with these settings the study has nothing to run.</source>
        <translation>Mit diesen Einstellungen hat die Studie nichts zu rechnen.</translation>
    </message>
    <message>
        <source>A draft, whose clock is not exact. %1</source>
        <translation>Ein Entwurf mit ungenauer Zeitskala. %1</translation>
    </message>
    <message>
        <source>run %1 (%2): %3</source>
        <translation>Lauf %1 (%2): %3</translation>
    </message>
    <message>
        <source>the table has no peak. It must cover the main peak of S(q) on both sides.</source>
        <translation>Die Tabelle hat keinen Peak. Sie muss den Hauptpeak von S(q) mit beiden Flanken enthalten.</translation>
    </message>
    <message>
        <source>S falls to %1, but S(q) is never negative. The table seems to hold S − 1: add 1 to it.</source>
        <translation>S fällt auf %1, aber S(q) ist nie negativ. Die Tabelle enthält offenbar S − 1: Addieren Sie 1.</translation>
    </message>
    <message>
        <source>The peak is only %1% wide. These seem to be the Bragg peaks of a crystal, not the S(q) of a liquid.</source>
        <translation>Der Peak ist nur %1&#xa0;% breit. Dies sind offenbar die Bragg-Reflexe eines Kristalls, nicht das S(q) einer Flüssigkeit.</translation>
    </message>
    <message>
        <source>S is %1 at its peak and %2 at large q, but a liquid&apos;s S(q) tends to 1. If this is an intensity that was never normalised, only q0 means anything.</source>
        <translation>S beträgt %1 am Peak und %2 bei großem q, doch das S(q) einer Flüssigkeit strebt gegen 1. Falls dies eine nicht normierte Intensität ist, ist nur q0 aussagekräftig.</translation>
    </message>
    <message>
        <source>No liquid has its main peak at %1 Å⁻¹. If q is in nm⁻¹, say so in a heading, such as &quot;q (1/nm)&quot;.</source>
        <translation>Keine Flüssigkeit hat ihren Hauptpeak bei %1 Å⁻¹. Falls q in nm⁻¹ vorliegt, geben Sie das in einer Überschrift an, etwa „q (1/nm)“.</translation>
    </message>
    <message>
        <source>The model suits this liquid badly: it stands on one strong peak, of about 2.85 at freezing, and this one is only %1 high.</source>
        <translation>Das Modell passt schlecht zu dieser Flüssigkeit: Es beruht auf einem starken Peak, der beim Erstarren etwa 2,85 erreicht, und dieser ist nur %1 hoch.</translation>
    </message>
    <message>
        <source>The model suits this liquid badly: its form holds only over the top %1% of the peak.</source>
        <translation>Das Modell passt schlecht zu dieser Flüssigkeit: Seine Form gilt nur für die oberen %1&#xa0;% des Peaks.</translation>
    </message>
    <message>
        <source>the table has no peak: the highest values, at q = %1, are too few or do not have the shape of one.</source>
        <translation>Die Tabelle hat keinen Peak: Die höchsten Werte, bei q = %1, sind zu wenige oder haben keine Peakform.</translation>
    </message>
    <message>
        <source>%1: a chart is saved as .png, .pdf, .svg or .csv</source>
        <translation>%1: Ein Diagramm wird als .png, .pdf, .svg oder .csv gespeichert</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 rows.</source>
        <translation>Die Tabelle hat mehr als die erlaubten %1 Zeilen.</translation>
    </message>
    <message>
        <source>Paused on the last good state: %1</source>
        <translation>Beim letzten gültigen Zustand angehalten: %1</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Your work is still here, and the timeline was thinned to make room. Try a smaller grid, or keep less history.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht. Ihre Arbeit ist erhalten; die Zeitleiste wurde ausgedünnt, um Platz zu schaffen. Versuchen Sie ein kleineres Gitter oder weniger Speicher für den Verlauf.</translation>
    </message>
    <message>
        <source>The run up to t = %1 is set aside. Undo brings it back.</source>
        <translation>Der Lauf bis t = %1 wurde beiseitegelegt. „Rückgängig“ holt ihn zurück.</translation>
    </message>
    <message>
        <source>This ffmpeg cannot encode the film as H.264, so it is MPEG-4, which browsers do not play.</source>
        <translation>Dieses ffmpeg kann den Film nicht als H.264 kodieren. Er wird daher MPEG-4, was Browser nicht abspielen.</translation>
    </message>
    <message>
        <source>The film is larger than any level of H.264 allows, which is 8192 × 4352 pixels. Few players will show it.</source>
        <translation>Der Film ist größer als die 8192 × 4352 Pixel, die H.264 höchstens erlaubt. Nur wenige Player werden ihn zeigen.</translation>
    </message>
    <message>
        <source>Browsers play a GIF of over 50 frames a second slowly, so frames are left out to keep its speed at 50 a second.</source>
        <translation>Browser spielen ein GIF mit über 50 Bildern pro Sekunde zu langsam ab. Daher werden Bilder ausgelassen, damit das Tempo bei 50 pro Sekunde stimmt.</translation>
    </message>
    <message>
        <source>MP4 and GIF need the program ffmpeg, which was not found. Install it, or write numbered PNGs into a folder.</source>
        <translation>MP4 und GIF erfordern das Programm ffmpeg, das nicht gefunden wurde. Installieren Sie es, oder schreiben Sie nummerierte PNGs in einen Ordner.</translation>
    </message>
    <message>
        <source>No temporary folder for the film: %1</source>
        <translation>Kein temporärer Ordner für den Film: %1</translation>
    </message>
    <message>
        <source>ffmpeg wrote no film.</source>
        <translation>ffmpeg hat keinen Film geschrieben.</translation>
    </message>
    <message>
        <source>The film cannot be read back: %1</source>
        <translation>Der Film lässt sich nicht wieder einlesen: %1</translation>
    </message>
    <message>
        <source>it ended early, with status %1.</source>
        <translation>Es wurde vorzeitig mit Status %1 beendet.</translation>
    </message>
    <message>
        <source>ffmpeg failed: %1</source>
        <translation>ffmpeg ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>%1: a film is written as .mp4, as .gif, or as numbered PNGs into a folder.</source>
        <translation>%1: Ein Film wird als .mp4, als .gif oder als nummerierte PNGs in einen Ordner geschrieben.</translation>
    </message>
    <message>
        <source>%1 does not end in .mp4 or .gif, so it becomes a folder of numbered PNGs.</source>
        <translation>%1 endet nicht auf .mp4 oder .gif und wird daher ein Ordner mit nummerierten PNGs.</translation>
    </message>
    <message>
        <source>width: a film of %1 × %2 pixels is too large for ffmpeg. Choose a smaller width, or numbered PNGs.</source>
        <translation>width: Ein Film mit %1 × %2 Pixeln ist zu groß für ffmpeg. Wählen Sie eine kleinere Breite oder nummerierte PNGs.</translation>
    </message>
    <message>
        <source>from: %1 is before t = %2, which the project has already reached.</source>
        <translation>from: %1 liegt vor t = %2, und so weit ist das Projekt bereits gelaufen.</translation>
    </message>
    <message>
        <source>until: %1 is before the first frame, at t = %2.</source>
        <translation>until: %1 liegt vor dem ersten Bild bei t = %2.</translation>
    </message>
    <message>
        <source>frames: must be from 1 to %1.</source>
        <translation>frames: Der Wert muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>width: the picture would be %1 × %2 pixels. Choose another width, or set the height.</source>
        <translation>width: Das Bild hätte %1 × %2 Pixel. Wählen Sie eine andere Breite, oder geben Sie die Höhe an.</translation>
    </message>
    <message>
        <source>draft, t ≈ %1</source>
        <translation>Entwurf, t ≈ %1</translation>
    </message>
    <message>
        <source>The scene is too large for the picture to carry. Save it as a preset too.</source>
        <translation>Die Szene ist zu groß, um sie in das Bild einzubetten. Speichern Sie sie zusätzlich als Vorlage.</translation>
    </message>
    <message>
        <source>Crack length</source>
        <translation>Risslänge</translation>
    </message>
    <message>
        <source>The length of the longest crack, along its path.</source>
        <translation>Die Länge des längsten Risses, entlang seines Verlaufs.</translation>
    </message>
    <message>
        <source>Dislocation count</source>
        <translation>Zahl der Versetzungen</translation>
    </message>
    <message>
        <source>Those inside the solid, in grain boundaries too.</source>
        <translation>Die im Inneren des Festkörpers, auch in Korngrenzen.</translation>
    </message>
    <message>
        <source>Free energy over time</source>
        <translation>Verlauf der freien Energie</translation>
    </message>
    <message>
        <source>It can only fall, unless noise, loading, a reservoir or you do work on the box.</source>
        <translation>Sie kann nur sinken, sofern nicht Rauschen, Belastung, ein Reservoir oder Sie selbst Arbeit an der Box verrichten.</translation>
    </message>
    <message>
        <source>Film height and width</source>
        <translation>Schichthöhe und Rauheit</translation>
    </message>
    <message>
        <source>The mean height of the solid on a substrate, and its standard deviation.</source>
        <translation>Die mittlere Höhe des Festkörpers auf einem Substrat und ihre Standardabweichung.</translation>
    </message>
    <message>
        <source>Common tangent</source>
        <translation>Gemeinsame Tangente</translation>
    </message>
    <message>
        <source>Grain sizes</source>
        <translation>Korngrößen</translation>
    </message>
    <message>
        <source>How many grains have each diameter.</source>
        <translation>Die Zahl der Körner je Durchmesser.</translation>
    </message>
    <message>
        <source>Phase diagram</source>
        <translation>Phasendiagramm</translation>
    </message>
    <message>
        <source>Line probe</source>
        <translation>Linienprofil</translation>
    </message>
    <message>
        <source>ψ along the line drawn with the probe tool.</source>
        <translation>ψ entlang der Linie, die mit dem Werkzeug „Sonde“ gezogen wurde.</translation>
    </message>
    <message>
        <source>Density profile</source>
        <translation>Dichteprofil</translation>
    </message>
    <message>
        <source>The density on the way across the box, averaged over the atoms and along a flat interface. The dashed lines are the two densities that coexist in theory.</source>
        <translation>Die Dichte quer durch die Box, gemittelt über die Atome und entlang einer ebenen Grenzfläche. Die gestrichelten Linien sind die beiden theoretischen Koexistenzdichten.</translation>
    </message>
    <message>
        <source>Solid fraction</source>
        <translation>Feststoffanteil</translation>
    </message>
    <message>
        <source>Stress and strain</source>
        <translation>Spannung und Dehnung</translation>
    </message>
    <message>
        <source>The stress of the box against its strain. The dashed line is a perfect crystal; the curve leaves it as defects move. With a notch or a liquid it shows the load: the stress less the liquid&apos;s pressure, which is zero once the sample has parted.</source>
        <translation>Die Spannung der Box über ihrer Dehnung. Die gestrichelte Linie gilt für einen perfekten Kristall; die Kurve weicht davon ab, sobald Defekte wandern. Mit einer Kerbe oder einer Flüssigkeit zeigt sie die Last: die Spannung abzüglich des Flüssigkeitsdrucks. Die Last ist null, sobald die Probe durchgerissen ist.</translation>
    </message>
    <message>
        <source>Structure factor</source>
        <translation>Strukturfaktor</translation>
    </message>
    <message>
        <source>The diffraction pattern, averaged over rings.</source>
        <translation>Das Beugungsbild, über Ringe gemittelt.</translation>
    </message>
    <message>
        <source>Chemical potential</source>
        <translation>Chemisches Potential</translation>
    </message>
    <message>
        <source>μ = δF/δψ, smoothed over the lattice. ψ diffuses from where μ is high to where it is low, so its slopes show the flow that feeds a growing crystal. In equilibrium it is the same everywhere, in solid and liquid alike.</source>
        <translation>μ = δF/δψ, über das Kristallgitter geglättet. ψ diffundiert von hohem zu niedrigem μ; das Gefälle zeigt also den Strom, der einen wachsenden Kristall speist. Im Gleichgewicht ist μ überall gleich, im Festkörper wie in der Flüssigkeit.</translation>
    </message>
    <message>
        <source>Coarse-grained density</source>
        <translation>Geglättete Dichte</translation>
    </message>
    <message>
        <source>ψ averaged over a few atoms. Where a crystal and a liquid coexist it takes two values, the ends of the tie line on the phase diagram. A vacancy shows as a spot that spreads out.</source>
        <translation>ψ, über einige Atome gemittelt. Wo Kristall und Flüssigkeit koexistieren, nimmt sie zwei Werte an: die Enden der Konode im Phasendiagramm. Eine Leerstelle erscheint als Fleck, der auseinanderläuft.</translation>
    </message>
    <message>
        <source>Diffraction</source>
        <translation>Beugung</translation>
    </message>
    <message>
        <source>The structure factor S(k), as X-rays would see it, with k = 0 in the middle and a logarithmic scale. A single crystal gives sharp spots, many grains give rings of spots, and a warm liquid gives one diffuse ring at k = 1.</source>
        <translation>Der Strukturfaktor S(k), wie ihn Röntgenstrahlen sähen, mit k = 0 in der Mitte und logarithmischer Skala. Ein Einkristall ergibt scharfe Reflexe, viele Körner ergeben Ringe aus Reflexen, und eine warme Flüssigkeit ergibt einen diffusen Ring bei k = 1.</translation>
    </message>
    <message>
        <source>Free-energy density</source>
        <translation>Freie Energiedichte</translation>
    </message>
    <message>
        <source>The free energy per area, smoothed over the lattice. A perfect crystal is even and dark. Dislocations are bright spots, grain boundaries are rows of them, and the liquid is bright too.</source>
        <translation>Die freie Energie pro Fläche, über das Kristallgitter geglättet. Ein perfekter Kristall ist gleichmäßig dunkel. Versetzungen sind helle Flecken, Korngrenzen Reihen davon, und auch die Flüssigkeit ist hell.</translation>
    </message>
    <message>
        <source>Solid and liquid</source>
        <translation>Fest und flüssig</translation>
    </message>
    <message>
        <source>The envelope e: the local strength of the lattice&apos;s wave. It is high in a solid, zero in a quiet liquid, and dips at defects. The solid fraction, the length of a crack and the height of a film are measured from it.</source>
        <translation>Die Einhüllende e: die lokale Stärke der Dichtewelle des Kristallgitters. Sie ist im Festkörper groß, in einer ruhigen Flüssigkeit null und sinkt an Defekten ab. Aus ihr werden Feststoffanteil, Risslänge und Schichthöhe bestimmt.</translation>
    </message>
    <message>
        <source>Grain orientation</source>
        <translation>Kornorientierung</translation>
    </message>
    <message>
        <source>The angle of the rows of atoms, or of stripes, to the x axis. A triangular lattice repeats every 60°, so the colours do too. Each grain has its own colour; liquid and disordered boundaries are dark.</source>
        <translation>Der Winkel der Atomreihen oder Streifen zur x-Achse. Ein Dreiecksgitter wiederholt sich alle 60°, die Farben daher auch. Jedes Korn hat seine eigene Farbe; Flüssigkeit und ungeordnete Korngrenzen sind dunkel.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>The field ψ itself: the density of atoms, averaged over their vibrations. It is even in a liquid and periodic in a crystal. Atoms are drawn bright, though they are minima of ψ when ψ₀ is positive. Zoomed far out, the lattice is averaged away; the other views still show its defects.</source>
        <translation>Das Feld ψ selbst: die Dichte der Atome, über ihre Schwingungen gemittelt. In einer Flüssigkeit ist sie homogen, in einem Kristall periodisch. Atome werden hell gezeichnet, obwohl sie bei positivem ψ₀ Minima von ψ sind. Bei starker Verkleinerung mittelt sich das Kristallgitter heraus; die anderen Ansichten zeigen seine Defekte weiterhin.</translation>
    </message>
    <message>
        <source>Stress along x</source>
        <translation>Spannung entlang x</translation>
    </message>
    <message>
        <source>The local stress along x: red is tension, and blue is compression. A dislocation is compressed on the side of its extra rows and stretched on the other. The mean over the box is the stress on the stress–strain chart.</source>
        <translation>Die lokale Spannung entlang x: Rot ist Zug, Blau ist Druck. Eine Versetzung ist auf der Seite ihrer eingeschobenen Reihen gestaucht und auf der anderen gedehnt. Der Mittelwert über die Box ist die Spannung im Spannungs-Dehnungs-Diagramm.</translation>
    </message>
    <message>
        <source>Stress along y</source>
        <translation>Spannung entlang y</translation>
    </message>
    <message>
        <source>The local stress along y: red is tension, and blue is compression. When a cracked crystal is pulled along y, stress gathers at the tips of the crack and is relieved above and below it.</source>
        <translation>Die lokale Spannung entlang y: Rot ist Zug, Blau ist Druck. Wird ein angerissener Kristall entlang y gezogen, konzentriert sich die Spannung an den Rissspitzen; über und unter dem Riss wird sie abgebaut.</translation>
    </message>
    <message>
        <source>Shear stress</source>
        <translation>Schubspannung</translation>
    </message>
    <message>
        <source>The local shear stress, which makes dislocations glide. Red and blue are its two signs. It forms lobes round a dislocation and round the tip of a crack.</source>
        <translation>Die lokale Schubspannung, die Versetzungen gleiten lässt. Rot und Blau sind ihre beiden Vorzeichen. Sie bildet Keulen um eine Versetzung und um eine Rissspitze.</translation>
    </message>
    <message>
        <source>every: %1 would give more than the limit of %2 frames.</source>
        <translation>every: %1 ergäbe mehr als die Grenze von %2 Einzelbildern.</translation>
    </message>
    <message>
        <source>every: the frames in %1 are %2 apart, and end before t = %3, so these would not follow them. Choose another folder.</source>
        <translation>every: Die Einzelbilder in %1 liegen %2 auseinander und enden vor t = %3; diese würden nicht anschließen. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1: it has more than the limit of %2 values.</source>
        <translation>%1: Es hat mehr als die Grenze von %2 Werten.</translation>
    </message>
    <message>
        <source>%1: the data are damaged, or are not nx × ny values.</source>
        <translation>%1: Die Daten sind beschädigt oder sind nicht nx × ny Werte.</translation>
    </message>
    <message>
        <source>this run began from a field that is too large for a scene to hold.</source>
        <translation>Dieser Lauf begann mit einem Feld, das für eine Szene zu groß ist.</translation>
    </message>
    <message>
        <source>its %1 atoms are more than the limit of %2.</source>
        <translation>Ihre %1 Atome sind mehr als die Grenze von %2.</translation>
    </message>
    <message>
        <source>it ends after %1 of its %2 atoms.</source>
        <translation>Sie endet nach %1 ihrer %2 Atome.</translation>
    </message>
    <message>
        <source>it holds no atoms.</source>
        <translation>Sie enthält keine Atome.</translation>
    </message>
    <message>
        <source>Grains of under four atoms across melt or merge at once.</source>
        <translation>Körner von weniger als vier Atomen Breite schmelzen oder verschmelzen sofort.</translation>
    </message>
    <message>
        <source>The box has room for only one such grain. Make the grid larger.</source>
        <translation>Die Box hat nur für ein solches Korn Platz. Vergrößern Sie das Gitter.</translation>
    </message>
    <message>
        <source>Nothing pulls on the notch yet: give it a strain or a strain rate.</source>
        <translation>Noch zieht nichts an der Kerbe: Geben Sie eine Dehnung oder eine Dehnrate vor.</translation>
    </message>
    <message>
        <source>At this temperature a notch heals or rounds off. Cracks need r near −1, as in File → New → Crack.</source>
        <translation>Bei dieser Temperatur heilt eine Kerbe oder rundet sich ab. Risse brauchen r nahe −1, wie in Datei → Neu → Riss.</translation>
    </message>
    <message>
        <source>At r = %1 and ψ₀ = %2 the crystal melts.</source>
        <translation>Bei r = %1 und ψ₀ = %2 schmilzt der Kristall.</translation>
    </message>
    <message>
        <source>At r = %1 and ψ₀ = %2 about %3% of the crystal melts.</source>
        <translation>Bei r = %1 und ψ₀ = %2 schmelzen etwa %3% des Kristalls.</translation>
    </message>
    <message>
        <source>At r = %1 and ψ₀ = %2 the crystal turns into stripes.</source>
        <translation>Bei r = %1 und ψ₀ = %2 wird der Kristall zu Streifen.</translation>
    </message>
    <message>
        <source>The notch leaves a crack little room to run. Make the grid wider.</source>
        <translation>Die Kerbe lässt einem Riss wenig Platz. Verbreitern Sie das Gitter.</translation>
    </message>
    <message>
        <source>Grain diameter (atoms are 7.3 apart)</source>
        <translation>Korndurchmesser (Atomabstand 7,3)</translation>
    </message>
    <message>
        <source>Largest misorientation, °</source>
        <translation>Größte Fehlorientierung, °</translation>
    </message>
    <message>
        <source>Tensile test</source>
        <translation>Zugversuch</translation>
    </message>
    <message>
        <source>This notch is too short for Griffith&apos;s criterion. Expect it to heal, or to need about 8%.</source>
        <translation>Diese Kerbe ist zu kurz für das Griffith-Kriterium. Sie wird wohl heilen oder etwa 8% brauchen.</translation>
    </message>
    <message>
        <source>Griffith&apos;s critical strain for this notch is %1%, so it is unlikely to run. Stretch it more, or make the notch longer.</source>
        <translation>Die kritische Dehnung nach Griffith beträgt für diese Kerbe %1%, sie wird also kaum laufen. Dehnen Sie stärker oder verlängern Sie die Kerbe.</translation>
    </message>
    <message>
        <source>Strain to reach, %</source>
        <translation>Zieldehnung, %</translation>
    </message>
    <message>
        <source>Strain rate</source>
        <translation>Dehnrate</translation>
    </message>
    <message>
        <source>Notch length (atoms are 7.3 apart)</source>
        <translation>Kerblänge (Atomabstand 7,3)</translation>
    </message>
    <message>
        <source>Strain across it, %</source>
        <translation>Dehnung quer dazu, %</translation>
    </message>
    <message>
        <source>Griffith&apos;s criterion</source>
        <translation>Griffith-Kriterium</translation>
    </message>
    <message>
        <source>Finds the strain at which a notch starts to run, for several lengths, and compares its load with Griffith&apos;s.</source>
        <translation>Findet für mehrere Längen die Dehnung, bei der eine Kerbe zu laufen beginnt, und vergleicht ihre Last mit der nach Griffith.</translation>
    </message>
    <message>
        <source>The strain at which a notch runs</source>
        <translation>Die Dehnung, bei der eine Kerbe läuft</translation>
    </message>
    <message>
        <source>length of the notch</source>
        <translation>Länge der Kerbe</translation>
    </message>
    <message>
        <source>Griffith</source>
        <translation>Griffith</translation>
    </message>
    <message>
        <source>The critical load times √(πℓ) is %1, where Griffith&apos;s √(2γY₂) is %2.</source>
        <translation>Die kritische Last mal √(πℓ) ist %1; nach Griffith ist √(2γY₂) gleich %2.</translation>
    </message>
    <message>
        <source>vary: %1 is not of the form KEY=V1,V2,…, such as model.r=-0.25,-0.3.</source>
        <translation>vary: %1 hat nicht die Form KEY=V1,V2,…, etwa model.r=-0.25,-0.3.</translation>
    </message>
    <message>
        <source>vary: %1 is given twice.</source>
        <translation>vary: %1 ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>vary: that is more than the limit of %1 runs.</source>
        <translation>vary: Das ist mehr als die Grenze von %1 Läufen.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Parameterreihe</translation>
    </message>
    <message>
        <source>Runs a scene for each combination of some values.</source>
        <translation>Rechnet eine Szene für jede Kombination einiger Werte.</translation>
    </message>
    <message>
        <source>sample %1</source>
        <translation>Probe %1</translation>
    </message>
    <message>
        <source>the scene</source>
        <translation>die Szene</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>times: %1 is not a time after the one before it.</source>
        <translation>times: %1 ist keine Zeit nach der vorigen.</translation>
    </message>
    <message>
        <source>times: give from 1 to %1, such as 100,400,1600.</source>
        <translation>times: Geben Sie 1 bis %1 an, etwa 100,400,1600.</translation>
    </message>
    <message>
        <source>a scene holds at most %1 values. `pfc-cli run --field` takes more.</source>
        <translation>Eine Szene fasst höchstens %1 Werte. `pfc-cli run --field` nimmt mehr.</translation>
    </message>
    <message>
        <source>its shape is thinner than a cell. Use a larger grid.</source>
        <translation>Seine Form ist dünner als eine Zelle. Nehmen Sie ein größeres Gitter.</translation>
    </message>
    <message>
        <source>its atoms lie too far apart for any grid.</source>
        <translation>Ihre Atome liegen für jedes Gitter zu weit auseinander.</translation>
    </message>
    <message>
        <source>this is not a PNG, JPEG or TIFF picture.</source>
        <translation>Das ist kein PNG-, JPEG- oder TIFF-Bild.</translation>
    </message>
    <message>
        <source>Qt&apos;s plug-in for %1 is not installed. Save the picture as PNG.</source>
        <translation>Das Qt-Plug-in für %1 ist nicht installiert. Speichern Sie das Bild als PNG.</translation>
    </message>
    <message>
        <source>its %1 × %2 pixels are more than the limit of 8192 × 8192.</source>
        <translation>Seine %1 × %2 Pixel sind mehr als die Grenze von 8192 × 8192.</translation>
    </message>
    <message>
        <source>the picture is damaged, or of a kind that cannot be read: %1.</source>
        <translation>Das Bild ist beschädigt oder von einer Art, die nicht lesbar ist: %1.</translation>
    </message>
    <message>
        <source>the picture is all of one colour, so it has no shape.</source>
        <translation>Das Bild ist einfarbig und hat daher keine Form.</translation>
    </message>
    <message>
        <source>Crack tips</source>
        <translation>Rissspitzen</translation>
    </message>
    <message>
        <source>How far each tip of the four longest cracks has run, and its present speed. Tip a began on the left. The field shows their paths.</source>
        <translation>Wie weit jede Spitze der vier längsten Risse gelaufen ist, und ihre jetzige Geschwindigkeit. Spitze a begann links. Das Feld zeigt ihre Wege.</translation>
    </message>
    <message>
        <source>Misorientations</source>
        <translation>Fehlorientierungen</translation>
    </message>
    <message>
        <source>How the length of the grain boundaries is shared among the angles between grains. Random grains share it evenly.</source>
        <translation>Wie sich die Länge der Korngrenzen auf die Winkel zwischen den Körnern verteilt. Bei zufälligen Körnern ist das gleichmäßig.</translation>
    </message>
    <message>
        <source>One grain</source>
        <translation>Ein Korn</translation>
    </message>
    <message>
        <source>The area of the grain that was clicked with the Follow tool.</source>
        <translation>Die Fläche des Korns, das mit dem Werkzeug Verfolgen angeklickt wurde.</translation>
    </message>
    <message>
        <source>Growth against sides</source>
        <translation>Wachstum über Seitenzahl</translation>
    </message>
    <message>
        <source>How fast each grain&apos;s area changes, against its number of sides n. By the law of von Neumann and Mullins it goes as n − 6, if all boundaries are alike.</source>
        <translation>Wie schnell sich die Fläche jedes Korns ändert, über seiner Seitenzahl n. Nach dem Gesetz von von Neumann und Mullins geht das wie n − 6, wenn alle Grenzen gleich sind.</translation>
    </message>
    <message>
        <source>Grain boundaries</source>
        <translation>Korngrenzen</translation>
    </message>
    <message>
        <source>The lines between grains, coloured by the angle between them, in degrees. It is at most 30° in a triangular lattice.</source>
        <translation>Die Linien zwischen den Körnern, gefärbt nach dem Winkel zwischen ihnen in Grad. Im Dreiecksgitter beträgt er höchstens 30°.</translation>
    </message>
    <message>
        <source>%1, but must be (ny, nx) or (nz, ny, nx).</source>
        <translation>%1, muss aber (ny, nx) oder (nz, ny, nx) sein.</translation>
    </message>
    <message>
        <source>%1: a point has two or three numbers, not %2.</source>
        <translation>%1: Ein Punkt hat zwei oder drei Zahlen, nicht %2.</translation>
    </message>
    <message>
        <source>A turned crystal does not fit the box, so it has a seam of defects along the edges.</source>
        <translation>Ein gedrehter Kristall passt nicht in die Box und hat daher an den Rändern eine Naht aus Defekten.</translation>
    </message>
    <message>
        <source>The mean of the concentration c. The two elements lie on either side of 0</source>
        <translation>Das Mittel der Konzentration c. Die beiden Elemente liegen beiderseits von 0</translation>
    </message>
    <message>
        <source>composition c₀</source>
        <translation>Zusammensetzung c₀</translation>
    </message>
    <message>
        <source>Below 0 a mixed crystal melts first, and above 0 the solute shuns the crystal</source>
        <translation>Unter 0 schmilzt ein Mischkristall zuerst, über 0 meidet der gelöste Stoff den Kristall</translation>
    </message>
    <message>
        <source>The difference in size: the lattice constant goes as 1 + ηc</source>
        <translation>Der Größenunterschied: Die Gitterkonstante geht wie 1 + ηc</translation>
    </message>
    <message>
        <source>How much the two elements like to mix: at low values they part</source>
        <translation>Wie gern sich die beiden Elemente mischen: Bei kleinen Werten trennen sie sich</translation>
    </message>
    <message>
        <source>The quartic term, which limits c. If r₂ is negative, it must be above r₂²</source>
        <translation>Der quartische Term, der c begrenzt. Ist r₂ negativ, muss er über r₂² liegen</translation>
    </message>
    <message>
        <source>The cost of a gradient of c, which sets the width of its interfaces</source>
        <translation>Die Kosten eines Gradienten von c, die die Breite seiner Grenzflächen bestimmen</translation>
    </message>
    <message>
        <source>The mobility of c, over that of ψ</source>
        <translation>Die Beweglichkeit von c, geteilt durch die von ψ</translation>
    </message>
    <message>
        <source>model.u and model.r2: the free energy has no lower bound at u = %1 and r2 = %2. Where r2 is negative, u must be above its square.</source>
        <translation>model.u und model.r2: Bei u = %1 und r2 = %2 ist die freie Energie nach unten unbeschränkt. Wo r2 negativ ist, muss u über seinem Quadrat liegen.</translation>
    </message>
    <message>
        <source>model.u: at u = 0 the free energy has no lower bound, unless w is above 32 eta².</source>
        <translation>model.u: Bei u = 0 ist die freie Energie nach unten unbeschränkt, wenn w nicht über 32 eta² liegt.</translation>
    </message>
    <message>
        <source>Binary alloy</source>
        <translation>Binäre Legierung</translation>
    </message>
    <message>
        <source>stripes + rods</source>
        <translation>Streifen + Stäbe</translation>
    </message>
    <message>
        <source>rods</source>
        <translation>Stäbe</translation>
    </message>
    <message>
        <source>rods + bcc</source>
        <translation>Stäbe + bcc</translation>
    </message>
    <message>
        <source>bcc</source>
        <translation>bcc</translation>
    </message>
    <message>
        <source>rods + hcp</source>
        <translation>Stäbe + hcp</translation>
    </message>
    <message>
        <source>hcp</source>
        <translation>hcp</translation>
    </message>
    <message>
        <source>hcp + fcc</source>
        <translation>hcp + fcc</translation>
    </message>
    <message>
        <source>fcc</source>
        <translation>fcc</translation>
    </message>
    <message>
        <source>velocity: heat can move at no more than %1 different velocities at once.</source>
        <translation>velocity: Wärme kann sich mit höchstens %1 verschiedenen Geschwindigkeiten zugleich bewegen.</translation>
    </message>
    <message>
        <source>At r = %1 and ψ₀ = %2 rods are more stable than bcc.</source>
        <translation>Bei r = %1 und ψ₀ = %2 sind Stäbe stabiler als bcc.</translation>
    </message>
    <message>
        <source>Griffith&apos;s critical strain for this notch is %1%. The lattice traps a crack, so it may need a third more.</source>
        <translation>Die kritische Dehnung nach Griffith beträgt für diese Kerbe %1 %. Das Gitter hält einen Riss fest, er kann daher ein Drittel mehr brauchen.</translation>
    </message>
    <message>
        <source>%1 does not work in three dimensions.</source>
        <translation>%1 geht nicht in drei Dimensionen.</translation>
    </message>
    <message>
        <source>%1 cells are more than the limit of %2.</source>
        <translation>%1 Zellen sind mehr als die Grenze von %2.</translation>
    </message>
    <message>
        <source>grid.ny: three dimensions need more than one row.</source>
        <translation>grid.ny: Drei Dimensionen brauchen mehr als eine Zeile.</translation>
    </message>
    <message>
        <source>Elastic constants along ψ₀ = %1 √(−r)</source>
        <translation>Elastische Konstanten entlang ψ₀ = %1 √(−r)</translation>
    </message>
    <message>
        <source>Solute drag</source>
        <translation>Bremsung durch Gelöstes</translation>
    </message>
    <message>
        <source>Lets a round grain shrink in an alloy, and measures how much the solute slows it.</source>
        <translation>Lässt ein rundes Korn in einer Legierung schrumpfen und misst, wie stark der gelöste Stoff es bremst.</translation>
    </message>
    <message>
        <source>model.kind: this study needs the alloy.</source>
        <translation>model.kind: Diese Studie braucht die Legierung.</translation>
    </message>
    <message>
        <source>The shrinking grain</source>
        <translation>Das schrumpfende Korn</translation>
    </message>
    <message>
        <source>area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>pure</source>
        <translation>rein</translation>
    </message>
    <message>
        <source>Rate of shrinking, over that of the pure crystal</source>
        <translation>Schrumpfrate, geteilt durch die des reinen Kristalls</translation>
    </message>
    <message>
        <source>mobility of the solute, M</source>
        <translation>Beweglichkeit des Gelösten, M</translation>
    </message>
    <message>
        <source>rate over pure</source>
        <translation>Rate relativ zu rein</translation>
    </message>
    <message>
        <source>The pure grain loses an area of %1 in unit time. With solute it shrinks %2 to %3 times as fast.</source>
        <translation>Das reine Korn verliert je Zeiteinheit eine Fläche von %1. Mit Gelöstem schrumpft es %2- bis %3-mal so schnell.</translation>
    </message>
    <message>
        <source>The lattice pins the boundary. Try another angle.</source>
        <translation>Das Gitter hält die Korngrenze fest. Versuchen Sie einen anderen Winkel.</translation>
    </message>
    <message>
        <source>model.psi0: there is no stable crystal at %1. At r = %2, take a value between %3 and %4.</source>
        <translation>model.psi0: Bei %1 gibt es keinen stabilen Kristall. Nehmen Sie bei r = %2 einen Wert zwischen %3 und %4.</translation>
    </message>
    <message>
        <source>Nothing in this scene depends on its seed, so all samples are the same. Add noise to make them differ.</source>
        <translation>Nichts in dieser Szene hängt von ihrem Startwert ab, daher sind alle Stichproben gleich. Mit Rauschen unterscheiden sie sich.</translation>
    </message>
    <message>
        <source>%1 at the end</source>
        <translation>%1 am Ende</translation>
    </message>
    <message>
        <source>the view %1 has no field. Export the atoms as .xyz.</source>
        <translation>die Ansicht %1 hat kein Feld. Exportieren Sie die Atome als .xyz.</translation>
    </message>
    <message>
        <source>Composition profile</source>
        <translation>Konzentrationsprofil</translation>
    </message>
    <message>
        <source>An alloy&apos;s c across the box, averaged along y.</source>
        <translation>Das c einer Legierung quer durch die Box, entlang y gemittelt.</translation>
    </message>
    <message>
        <source>The diameter of a disc, or a ball, as large as the mean grain.</source>
        <translation>Der Durchmesser einer Scheibe oder Kugel, die so groß ist wie das mittlere Korn.</translation>
    </message>
    <message>
        <source>Atoms by composition</source>
        <translation>Atome nach Zusammensetzung</translation>
    </message>
    <message>
        <source>The atoms of an alloy, coloured by c averaged over a few of them. Red is richer than the mean, and blue is poorer. A liquid is even, at half the brightness.</source>
        <translation>Die Atome einer Legierung, gefärbt nach c, über einige von ihnen gemittelt. Rot ist reicher als das Mittel, Blau ärmer. Eine Flüssigkeit ist gleichmäßig und halb so hell.</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Konzentration</translation>
    </message>
    <message>
        <source>The alloy&apos;s field c itself. In a crystal it ripples with the atoms.</source>
        <translation>Das Feld c der Legierung selbst. In einem Kristall wellt es sich mit den Atomen.</translation>
    </message>
    <message>
        <source>Atoms as spheres</source>
        <translation>Atome als Kugeln</translation>
    </message>
    <message>
        <source>The atoms of a box of three dimensions. Drag to turn it, and scroll to zoom. Each grain has a colour, and atoms that are not perfect bcc are paler.</source>
        <translation>Die Atome einer dreidimensionalen Box. Ziehen dreht sie, Scrollen zoomt. Jedes Korn hat eine Farbe, und Atome, die kein perfektes bcc sind, sind blasser.</translation>
    </message>
    <message>
        <source>Stress along z</source>
        <translation>Spannung entlang z</translation>
    </message>
    <message>
        <source>The local stress along z, in three dimensions: red is tension, and blue is compression.</source>
        <translation>Die lokale Spannung entlang z, in drei Dimensionen: Rot ist Zug, Blau ist Druck.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>r from place to place: that of the slider, and what the Heat tool has added. In the view of ψ, warm regions are tinted red and cool ones blue.</source>
        <translation>r von Ort zu Ort: das des Reglers und was das Werkzeug Wärme hinzugefügt hat. In der Ansicht von ψ sind warme Bereiche rot getönt und kühle blau.</translation>
    </message>
    <message>
        <source>In three dimensions a notch heals. A wall keeps a cut open.</source>
        <translation>In drei Dimensionen heilt eine Kerbe aus. Eine Wand hält einen Schnitt offen.</translation>
    </message>
    <message>
        <source>%1 is in use: %2 is writing there, as process %3 on %4. Wait for it, or choose another folder. If that program has ended, delete %5.</source>
        <translation>%1 wird benutzt: %2 schreibt dort, als Prozess %3 auf %4. Warten Sie darauf, oder wählen Sie einen anderen Ordner. Falls das Programm beendet ist, löschen Sie %5.</translation>
    </message>
    <message>
        <source>the disk may be full</source>
        <translation>die Platte ist vielleicht voll</translation>
    </message>
    <message>
        <source>These files may hold other work, so they were moved to %1 and not deleted: %2</source>
        <translation>Diese Dateien enthalten vielleicht andere Arbeit. Sie wurden daher nach %1 verschoben und nicht gelöscht: %2</translation>
    </message>
    <message>
        <source>The earlier results are kept in %1.</source>
        <translation>Die früheren Ergebnisse liegen in %1.</translation>
    </message>
    <message>
        <source>The project&apos;s notebook cannot be read: %1 Its text stays in the project, as extras/%2.</source>
        <translation>Das Laborbuch des Projekts ist nicht lesbar: %1 Sein Text bleibt im Projekt, als extras/%2.</translation>
    </message>
    <message>
        <source>Another program has changed %1 just now. Save again, to choose what to keep.</source>
        <translation>Ein anderes Programm hat %1 soeben geändert. Speichern Sie noch einmal, um zu wählen, was bleibt.</translation>
    </message>
    <message>
        <source>events[%1], at t = %2: %3</source>
        <translation>events[%1], bei t = %2: %3</translation>
    </message>
    <message>
        <source>this is %1 times the painting that a scene may ask for at one time. Use fewer or smaller seeds, grains or shapes.</source>
        <translation>das ist %1-mal so viel Malarbeit, wie eine Szene auf einmal verlangen darf. Nehmen Sie weniger oder kleinere Keime, Körner oder Formen.</translation>
    </message>
    <message>
        <source>velocity: heat moves no faster than %1.</source>
        <translation>velocity: Wärme bewegt sich nicht schneller als %1.</translation>
    </message>
    <message>
        <source>A ramp goes too far, by t = %1: %2</source>
        <translation>Eine Rampe geht bis t = %1 zu weit: %2</translation>
    </message>
    <message>
        <source>The run will pause at an event that cannot be carried out. You can change or delete it under Edit → Scene List.</source>
        <translation>Der Lauf wird bei einem Ereignis anhalten, das sich nicht ausführen lässt. Sie können es unter Bearbeiten → Szenenliste ändern oder löschen.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing has changed.</source>
        <translation>Abgebrochen. Nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>ffmpeg wrote only a part of the film. The disk that holds %1 may be full. %2</source>
        <translation>ffmpeg hat nur einen Teil des Films geschrieben. Die Platte mit %1 ist vielleicht voll. %2</translation>
    </message>
    <message>
        <source>load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>The film in %1 is older than these results, and does not show them.</source>
        <translation>Der Film in %1 ist älter als diese Ergebnisse und zeigt sie nicht.</translation>
    </message>
    <message>
        <source>--set %1 has no effect while loading.mode is &quot;free&quot;.</source>
        <translation>--set %1 wirkt nicht, solange loading.mode &quot;free&quot; ist.</translation>
    </message>
    <message>
        <source>Grains that are %1° apart do not fit the height of this box, so they will turn to another angle.</source>
        <translation>Körner mit %1° Unterschied passen nicht zur Höhe dieser Box und drehen sich daher auf einen anderen Winkel.</translation>
    </message>
    <message>
        <source>The nearest angles that fit are %1° and %2°.</source>
        <translation>Die nächsten passenden Winkel sind %1° und %2°.</translation>
    </message>
    <message>
        <source>The nearest angle that fits is %1°.</source>
        <translation>Der nächste passende Winkel ist %1°.</translation>
    </message>
    <message>
        <source>With grid.dy = %1, grains %2° apart would fit without strain.</source>
        <translation>Mit grid.dy = %1 würden Körner mit %2° Unterschied ohne Dehnung passen.</translation>
    </message>
    <message>
        <source>Grains that differ by under %1° are counted as one.</source>
        <translation>Körner, die sich um weniger als %1° unterscheiden, zählen als eines.</translation>
    </message>
    <message>
        <source>Creep</source>
        <translation>Kriechen</translation>
    </message>
    <message>
        <source>Stress to hold</source>
        <translation>Zu haltende Spannung</translation>
    </message>
    <message>
        <source>Loading stopped: grips move at a strain rate, and cannot hold a stress</source>
        <translation>Belastung angehalten: Einspannungen bewegen sich mit einer Dehnrate und können keine Spannung halten</translation>
    </message>
    <message>
        <source>Dislocation glide</source>
        <translation>Versetzungsgleiten</translation>
    </message>
    <message>
        <source>Holds a crystal at several shear stresses, and measures how fast a dislocation glides.</source>
        <translation>Hält einen Kristall bei mehreren Schubspannungen und misst, wie schnell eine Versetzung gleitet.</translation>
    </message>
    <message>
        <source>study.stresses: at %1 the pair would take too long to time.</source>
        <translation>study.stresses: Bei %1 würde die Messung des Paars zu lange dauern.</translation>
    </message>
    <message>
        <source>The pair moves apart</source>
        <translation>Das Paar läuft auseinander</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Speed against shear stress</source>
        <translation>Geschwindigkeit über Schubspannung</translation>
    </message>
    <message>
        <source>shear stress</source>
        <translation>Schubspannung</translation>
    </message>
    <message>
        <source>line through the origin</source>
        <translation>Ursprungsgerade</translation>
    </message>
    <message>
        <source>The speed is %1 times the shear stress, to within %2%.</source>
        <translation>Die Geschwindigkeit ist das %1-Fache der Schubspannung, bis auf %2 %.</translation>
    </message>
    <message>
        <source>At %1 of the stresses the pair could not be timed: it stood still, cancelled or was joined by others.</source>
        <translation>Bei %1 der Spannungen ließ sich das Paar nicht messen: Es stand still, löschte sich aus, oder es kamen weitere hinzu.</translation>
    </message>
    <message>
        <source>Orientation length</source>
        <translation>Orientierungslänge</translation>
    </message>
    <message>
        <source>One dislocation</source>
        <translation>Eine Versetzung</translation>
    </message>
    <message>
        <source>How far the dislocation that was clicked with the Follow tool has moved. It glides along its Burgers vector, and climbs across it.</source>
        <translation>Wie weit sich die mit dem Werkzeug Verfolgen angeklickte Versetzung bewegt hat. Sie gleitet längs ihres Burgers-Vektors und klettert quer dazu.</translation>
    </message>
    <message>
        <source>The distance over which the rows of atoms keep their direction. It grows with the grains, and needs no rule for what counts as a grain.</source>
        <translation>Die Strecke, über die die Atomreihen ihre Richtung behalten. Sie wächst mit den Körnern und braucht keine Regel dafür, was als Korn zählt.</translation>
    </message>
    <message>
        <source>Strain over time</source>
        <translation>Dehnung über der Zeit</translation>
    </message>
    <message>
        <source>While a stress is held, this is the creep curve. Its slope is the rate at which the sample flows.</source>
        <translation>Bei gehaltener Spannung ist dies die Kriechkurve. Ihre Steigung ist die Rate, mit der die Probe fließt.</translation>
    </message>
    <message>
        <source>crack length</source>
        <translation>Risslänge</translation>
    </message>
    <message>
        <source>orientation length</source>
        <translation>Orientierungslänge</translation>
    </message>
    <message>
        <source>grains</source>
        <translation>Körner</translation>
    </message>
    <message>
        <source>dislocations</source>
        <translation>Versetzungen</translation>
    </message>
    <message>
        <source>film height</source>
        <translation>Schichthöhe</translation>
    </message>
    <message>
        <source>composition of the richer solid</source>
        <translation>Zusammensetzung des reicheren Festkörpers</translation>
    </message>
    <message>
        <source>composition of the poorer solid</source>
        <translation>Zusammensetzung des ärmeren Festkörpers</translation>
    </message>
    <message>
        <source>share of bcc</source>
        <translation>Anteil bcc</translation>
    </message>
    <message>
        <source>free energy</source>
        <translation>freie Energie</translation>
    </message>
    <message>
        <source>A line that need not pass through the origin has the slope %1, and begins at a stress of %2.</source>
        <translation>Eine Gerade, die nicht durch den Ursprung gehen muss, hat die Steigung %1 und beginnt bei einer Spannung von %2.</translation>
    </message>
    <message>
        <source>This project&apos;s grains were not followed from t = 0, so their ids are not those of a run with --every from the start. Draw its scene to get those.</source>
        <translation>Die Körner dieses Projekts wurden nicht ab t = 0 verfolgt, daher sind ihre Nummern nicht die eines Laufs mit --every von Anfang an. Zeichnen Sie seine Szene, um diese zu erhalten.</translation>
    </message>
    <message>
        <source>The grains will be %1° apart, which is the nearest angle that fits the box.</source>
        <translation>Die Körner werden sich um %1° unterscheiden; das ist der nächste Winkel, der zur Box passt.</translation>
    </message>
    <message>
        <source>the model %1 is not the same for both signs of ψ, so its scenes cannot be mirrored.</source>
        <translation>Das Modell %1 ist nicht für beide Vorzeichen von ψ gleich, daher lassen sich seine Szenen nicht spiegeln.</translation>
    </message>
    <message>
        <source>%1 needs three dimensions.</source>
        <translation>%1 braucht drei Dimensionen.</translation>
    </message>
    <message>
        <source>%1 needs more than one row of cells.</source>
        <translation>%1 braucht mehr als eine Zellenreihe.</translation>
    </message>
    <message>
        <source>%1 is not for the model %2, but for %3.</source>
        <translation>%1 ist nicht für das Modell %2, sondern für %3.</translation>
    </message>
    <message>
        <source>%1 needs a lattice, and the model %2 has none.</source>
        <translation>%1 braucht ein Kristallgitter, und das Modell %2 hat keines.</translation>
    </message>
    <message>
        <source>%1 needs an alloy, and the model %2 is none.</source>
        <translation>%1 braucht eine Legierung, und das Modell %2 ist keine.</translation>
    </message>
    <message>
        <source>%1 runs one unfiltered field of unit mobility, and so not the model %2.</source>
        <translation>%1 rechnet nur ein ungefiltertes Feld der Mobilität 1, also nicht das Modell %2.</translation>
    </message>
    <message>
        <source>%1: there is no such folder, or it cannot be read.</source>
        <translation>%1: Diesen Ordner gibt es nicht, oder er lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>%1: the folder holds more than the limit of %2 files.</source>
        <translation>%1: Der Ordner enthält mehr als die erlaubten %2 Dateien.</translation>
    </message>
    <message>
        <source>Not marked: the file is damaged, or cannot be read.</source>
        <translation>Nicht bewertet: Die Datei ist beschädigt oder nicht lesbar.</translation>
    </message>
    <message>
        <source>Not marked: this is not a project of PFC Studio.</source>
        <translation>Nicht bewertet: Dies ist kein Projekt von PFC Studio.</translation>
    </message>
    <message>
        <source>Not marked: this project has none of the lesson&apos;s questions.</source>
        <translation>Nicht bewertet: Dieses Projekt enthält keine der Fragen der Lektion.</translation>
    </message>
    <message>
        <source>It has no name.</source>
        <translation>Der Name fehlt.</translation>
    </message>
    <message>
        <source>Question %1 is not in this project.</source>
        <translation>Frage %1 fehlt in diesem Projekt.</translation>
    </message>
    <message>
        <source>the key has no questions. Give the lesson that the handout was made from.</source>
        <translation>Die Musterlösung enthält keine Fragen. Geben Sie die Lektion an, aus der das Arbeitsblatt erstellt wurde.</translation>
    </message>
    <message>
        <source>the key lacks its answers, as a handout does. Give the lesson that the handout was made from.</source>
        <translation>Der Musterlösung fehlen die Antworten, wie einem Arbeitsblatt. Geben Sie die Lektion an, aus der das Arbeitsblatt erstellt wurde.</translation>
    </message>
    <message>
        <source>Not marked: the file is damaged (%1)</source>
        <translation>Nicht bewertet: Die Datei ist beschädigt (%1)</translation>
    </message>
    <message>
        <source>%1.npy is not the field that this state was saved with.</source>
        <translation>%1.npy ist nicht das Feld, mit dem dieser Zustand gespeichert wurde.</translation>
    </message>
    <message>
        <source>Grains up to t = %1 were counted with other thresholds. `pfc-cli run --restart` counts the whole run with the new ones.</source>
        <translation>Bis t = %1 wurden die Körner mit anderen Schwellen gezählt. `pfc-cli run --restart` zählt den ganzen Lauf mit den neuen.</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>Stripes</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>At equilibrium, stripes fill the box.</source>
        <translation>Im Gleichgewicht füllen Streifen die Box.</translation>
    </message>
    <message>
        <source>At equilibrium, stripes and crystal coexist.</source>
        <translation>Im Gleichgewicht koexistieren Streifen und Kristall.</translation>
    </message>
    <message>
        <source>At equilibrium, crystal fills the box.</source>
        <translation>Im Gleichgewicht füllt Kristall die Box.</translation>
    </message>
    <message>
        <source>At equilibrium, liquid and crystal coexist.</source>
        <translation>Im Gleichgewicht koexistieren Flüssigkeit und Kristall.</translation>
    </message>
    <message>
        <source>At equilibrium, two ordered phases coexist.</source>
        <translation>Im Gleichgewicht koexistieren zwei geordnete Phasen.</translation>
    </message>
    <message>
        <source>At equilibrium, rods in a triangular pattern fill the box.</source>
        <translation>Im Gleichgewicht füllen Stäbe im Dreiecksmuster die Box.</translation>
    </message>
    <message>
        <source>At equilibrium, a bcc crystal fills the box.</source>
        <translation>Im Gleichgewicht füllt ein bcc-Kristall die Box.</translation>
    </message>
    <message>
        <source>At equilibrium the crystal is hcp, but bcc may last.</source>
        <translation>Im Gleichgewicht ist der Kristall hcp, doch bcc kann bestehen bleiben.</translation>
    </message>
    <message>
        <source>At equilibrium the crystal is fcc, but bcc may last.</source>
        <translation>Im Gleichgewicht ist der Kristall fcc, doch bcc kann bestehen bleiben.</translation>
    </message>
    <message>
        <source>At equilibrium, the periodic phase fills the box.</source>
        <translation>Im Gleichgewicht füllt die periodische Phase die Box.</translation>
    </message>
    <message>
        <source>%1: %2 is too coarse to hold a crystal, whose wavelength is %3. It must be below %4, and %5 is usual.</source>
        <translation>%1: %2 ist zu grob für einen Kristall, dessen Wellenlänge %3 beträgt. Der Wert muss unter %4 liegen; üblich ist %5.</translation>
    </message>
    <message>
        <source>prediction.answer is missing. Only a marked question of a handout may lack it.</source>
        <translation>prediction.answer fehlt. Nur bei einer bewerteten Frage eines Arbeitsblatts darf der Wert fehlen.</translation>
    </message>
    <message>
        <source>the field has the shape %1, but the grid needs %2 = %3.</source>
        <translation>Das Feld hat die Form %1, aber das Gitter braucht %2 = %3.</translation>
    </message>
    <message>
        <source>initial: a comparison must be among the events. Give it the time 0.</source>
        <translation>initial: Ein Vergleich muss unter den Ereignissen stehen. Geben Sie ihm die Zeit 0.</translation>
    </message>
    <message>
        <source>with a notch</source>
        <translation>mit Kerbe</translation>
    </message>
    <message>
        <source>no notch</source>
        <translation>ohne Kerbe</translation>
    </message>
    <message>
        <source>with heat</source>
        <translation>mit Wärme</translation>
    </message>
    <message>
        <source>no heat</source>
        <translation>ohne Wärme</translation>
    </message>
    <message>
        <source>with a new seed</source>
        <translation>mit neuem Keim</translation>
    </message>
    <message>
        <source>no new seed</source>
        <translation>ohne neuen Keim</translation>
    </message>
    <message>
        <source>painted</source>
        <translation>bemalt</translation>
    </message>
    <message>
        <source>not painted</source>
        <translation>nicht bemalt</translation>
    </message>
    <message>
        <source>new loading</source>
        <translation>neue Belastung</translation>
    </message>
    <message>
        <source>loading as before</source>
        <translation>Belastung wie zuvor</translation>
    </message>
    <message>
        <source>new solver</source>
        <translation>neuer Löser</translation>
    </message>
    <message>
        <source>solver as before</source>
        <translation>Löser wie zuvor</translation>
    </message>
    <message>
        <source>your run</source>
        <translation>Ihr Lauf</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>grid: this run began from a field of %1 cells, so it cannot start again on another grid.</source>
        <translation>grid: Dieser Lauf begann mit einem Feld von %1 Zellen und kann daher nicht auf einem anderen Gitter neu starten.</translation>
    </message>
    <message>
        <source>The run at %1 was timed at a stress of %2, because the box could not be sheared fast enough. The fit uses the second.</source>
        <translation>Der Lauf bei %1 wurde bei einer Spannung von %2 gemessen, weil sich die Box nicht schnell genug scheren ließ. Die Anpassung verwendet den zweiten Wert.</translation>
    </message>
    <message>
        <source>density ψ</source>
        <translation>Dichte ψ</translation>
    </message>
    <message>
        <source>The density at each place, as a deviation from a reference, so it may be negative. It is flat in a liquid, and has a peak at each atom of a crystal.</source>
        <translation>Die Dichte an jedem Ort, als Abweichung von einem Bezugswert; sie kann daher negativ sein. In einer Flüssigkeit ist sie flach, in einem Kristall hat sie an jedem Atom ein Maximum.</translation>
    </message>
    <message>
        <source>mean density ψ₀</source>
        <translation>mittlere Dichte ψ₀</translation>
    </message>
    <message>
        <source>The mean of ψ over the box. Changing it adds or removes mass evenly.</source>
        <translation>Der Mittelwert von ψ über die Box. Eine Änderung fügt gleichmäßig Masse hinzu oder entfernt sie.</translation>
    </message>
    <message>
        <source>temperature r</source>
        <translation>Temperatur r</translation>
    </message>
    <message>
        <source>How much longer the box has become, as a share of its first length.</source>
        <translation>Um wie viel die Box länger geworden ist, als Anteil ihrer Anfangslänge.</translation>
    </message>
    <message>
        <source>How fast the box is stretched. To the right pulls, and to the left squeezes.</source>
        <translation>Wie schnell die Box gedehnt wird. Nach rechts wird gezogen, nach links gestaucht.</translation>
    </message>
    <message>
        <source>The force per length of edge that it takes to hold the box at its strain.</source>
        <translation>Die Kraft pro Randlänge, die nötig ist, um die Box bei ihrer Dehnung zu halten.</translation>
    </message>
    <message>
        <source>What the material lowers as it changes. It is lowest at equilibrium.</source>
        <translation>Was das Material senkt, wenn es sich verändert. Im Gleichgewicht ist sie am kleinsten.</translation>
    </message>
    <message>
        <source>equilibrium</source>
        <translation>Gleichgewicht</translation>
    </message>
    <message>
        <source>The state of least free energy. The box may take long to get there, and a liquid needs a seed to begin.</source>
        <translation>Der Zustand kleinster freier Energie. Der Weg dorthin kann lange dauern, und eine Flüssigkeit braucht dazu einen Keim.</translation>
    </message>
    <message>
        <source>The share of the box that is crystal.</source>
        <translation>Der Anteil der Box, der Kristall ist.</translation>
    </message>
    <message>
        <source>The range of ψ₀ in which the box splits into a crystal and a liquid, each with its own density.</source>
        <translation>Der Bereich von ψ₀, in dem die Box in Kristall und Flüssigkeit zerfällt, jeweils mit eigener Dichte.</translation>
    </message>
    <message>
        <source>Mass is conserved, so the solid fraction is (ψ₀ − liquid density) ÷ (solid density − liquid density).</source>
        <translation>Die Masse bleibt erhalten, also ist der Feststoffanteil (ψ₀ − Dichte der Flüssigkeit) ÷ (Dichte des Feststoffs − Dichte der Flüssigkeit).</translation>
    </message>
    <message>
        <source>common tangent</source>
        <translation>gemeinsame Tangente</translation>
    </message>
    <message>
        <source>The straight line that touches the free energies of both phases. It touches them at the densities that coexist.</source>
        <translation>Die Gerade, die die freien Energien beider Phasen berührt. Sie berührt sie bei den Dichten, die koexistieren.</translation>
    </message>
    <message>
        <source>chemical potential μ</source>
        <translation>chemisches Potential μ</translation>
    </message>
    <message>
        <source>The slope of the free energy against the density. Mass flows until μ is the same everywhere.</source>
        <translation>Die Steigung der freien Energie über der Dichte. Masse fließt, bis μ überall gleich ist.</translation>
    </message>
    <message>
        <source>metastable</source>
        <translation>metastabil</translation>
    </message>
    <message>
        <source>Stable against small disturbances, though another state has less free energy.</source>
        <translation>Stabil gegen kleine Störungen, obwohl ein anderer Zustand eine kleinere freie Energie hat.</translation>
    </message>
    <message>
        <source>spinodal</source>
        <translation>Spinodale</translation>
    </message>
    <message>
        <source>The line in the phase diagram below which the faintest ripple in a liquid grows.</source>
        <translation>Die Linie im Phasendiagramm, unterhalb der die kleinste Welle in einer Flüssigkeit anwächst.</translation>
    </message>
    <message>
        <source>approximate theory</source>
        <translation>Näherungstheorie</translation>
    </message>
    <message>
        <source>The one-mode theory, which keeps only the longest waves of the crystal and can be worked on paper.</source>
        <translation>Die Einmoden-Theorie, die nur die längsten Wellen des Kristalls behält und sich auf Papier rechnen lässt.</translation>
    </message>
    <message>
        <source>atom spacing</source>
        <translation>Atomabstand</translation>
    </message>
    <message>
        <source>The distance between neighbouring atoms. It is about 7.3 in the model’s unit of length, which is written 1/q₀.</source>
        <translation>Der Abstand benachbarter Atome. Er beträgt etwa 7,3 in der Längeneinheit des Modells, die 1/q₀ geschrieben wird.</translation>
    </message>
    <message>
        <source>grain</source>
        <translation>Korn</translation>
    </message>
    <message>
        <source>A part of a crystal whose rows of atoms all have one direction.</source>
        <translation>Ein Teil eines Kristalls, dessen Atomreihen alle dieselbe Richtung haben.</translation>
    </message>
    <message>
        <source>dislocation</source>
        <translation>Versetzung</translation>
    </message>
    <message>
        <source>A place in a crystal where an extra row of atoms ends.</source>
        <translation>Eine Stelle im Kristall, an der eine zusätzliche Atomreihe endet.</translation>
    </message>
    <message>
        <source>number of grains</source>
        <translation>Anzahl der Körner</translation>
    </message>
    <message>
        <source>spread of angles</source>
        <translation>Streuung der Winkel</translation>
    </message>
    <message>
        <source>gap between grains</source>
        <translation>Spalt zwischen Körnern</translation>
    </message>
    <message>
        <source>strain along x</source>
        <translation>Dehnung entlang x</translation>
    </message>
    <message>
        <source>strain along y</source>
        <translation>Dehnung entlang y</translation>
    </message>
    <message>
        <source>change of r</source>
        <translation>Änderung von r</translation>
    </message>
    <message>
        <source>width of the edge</source>
        <translation>Breite des Rands</translation>
    </message>
    <message>
        <source>random seed</source>
        <translation>Zufallsstartwert</translation>
    </message>
    <message>
        <source>cells along x</source>
        <translation>Zellen entlang x</translation>
    </message>
    <message>
        <source>cells along y</source>
        <translation>Zellen entlang y</translation>
    </message>
    <message>
        <source>cells along z</source>
        <translation>Zellen entlang z</translation>
    </message>
    <message>
        <source>cell width</source>
        <translation>Zellenbreite</translation>
    </message>
    <message>
        <source>cell height</source>
        <translation>Zellenhöhe</translation>
    </message>
    <message>
        <source>cell depth</source>
        <translation>Zellentiefe</translation>
    </message>
    <message>
        <source>time step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>longest time step</source>
        <translation>längster Zeitschritt</translation>
    </message>
    <message>
        <source>The free energy f of each phase at this r. One straight line touches both curves, at the two densities that coexist, and its slope is the chemical potential μ. The wells are shallow, so the straight line that the axis names is subtracted from all three. That moves no point of contact. The ring is the state of least energy at this ψ₀.</source>
        <translation>Die freie Energie f jeder Phase bei diesem r. Eine Gerade berührt beide Kurven bei den zwei Dichten, die koexistieren, und ihre Steigung ist das chemische Potential μ. Die Mulden sind flach, daher wird von allen dreien die Gerade abgezogen, die an der Achse steht. Das verschiebt keinen Berührpunkt. Der Ring ist der Zustand kleinster Energie bei diesem ψ₀.</translation>
    </message>
    <message>
        <source>Common tangent, drawn flat</source>
        <translation>Gemeinsame Tangente, waagerecht</translation>
    </message>
    <message>
        <source>The same, with the tangent itself subtracted. Only in this drawing do the phases coexist at the lowest points of their curves.</source>
        <translation>Dasselbe, wobei die Tangente selbst abgezogen ist. Nur in dieser Darstellung koexistieren die Phasen an den tiefsten Punkten ihrer Kurven.</translation>
    </message>
    <message>
        <source>Nucleation barrier</source>
        <translation>Keimbildungsbarriere</translation>
    </message>
    <message>
        <source>The free energy of a round seed in a liquid of this r and ψ₀, by classical theory. Each unit of its edge raises the free energy by γ, and each unit of its area lowers it by Δ. A seed grows if it is larger than the one at the top of the barrier.</source>
        <translation>Die freie Energie eines runden Keims in einer Flüssigkeit mit diesem r und ψ₀, nach der klassischen Theorie. Jede Längeneinheit seines Randes erhöht die freie Energie um γ, und jede Flächeneinheit senkt sie um Δ. Ein Keim wächst, wenn er größer ist als der am Gipfel der Barriere.</translation>
    </message>
    <message>
        <source>The stable phase for each ψ₀ and r, or in an alloy for each c₀ and r. Where it is hatched, two phases coexist, with the densities at the ends of the line through the ring. The marks are what is measured in the box.</source>
        <translation>Die stabile Phase für jedes ψ₀ und r, in einer Legierung für jedes c₀ und r. Wo es schraffiert ist, koexistieren zwei Phasen, mit den Dichten an den Enden der Linie durch den Ring. Die Markierungen zeigen, was in der Box gemessen wird.</translation>
    </message>
    <message>
        <source>The share of the box that is crystal, beside what the lever rule predicts.</source>
        <translation>Der Anteil der Box, der Kristall ist, neben der Vorhersage des Hebelgesetzes.</translation>
    </message>
    <message>
        <source>1 atom spacing</source>
        <translation>1 Atomabstand</translation>
    </message>
    <message>
        <source>%1 atom spacings</source>
        <translation>%1 Atomabstände</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>Drag to paint the composition c</source>
        <translation>Ziehen malt die Zusammensetzung c</translation>
    </message>
    <message>
        <source>Drag across a crystal to put a dislocation at each end</source>
        <translation>Über einen Kristall ziehen, um an jedes Ende eine Versetzung zu setzen</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radierer</translation>
    </message>
    <message>
        <source>Drag to melt crystals, and remove substrates and heat</source>
        <translation>Ziehen schmilzt Kristalle und entfernt Substrate und Wärme</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Verfolgen</translation>
    </message>
    <message>
        <source>Click a grain, or a marked dislocation, to follow it</source>
        <translation>Klicken Sie ein Korn oder eine markierte Versetzung an, um ihr zu folgen</translation>
    </message>
    <message>
        <source>Grip</source>
        <translation>Einspannung</translation>
    </message>
    <message>
        <source>Clamp each end of a solid, then load by grips</source>
        <translation>Beide Enden eines Festkörpers einspannen, dann mit „Einspannungen bewegen“ belasten</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Wärme</translation>
    </message>
    <message>
        <source>Drag to warm or cool</source>
        <translation>Ziehen wärmt oder kühlt</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Drag to stir the field with noise</source>
        <translation>Ziehen, um das Feld mit Rauschen zu stören</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Kerbe</translation>
    </message>
    <message>
        <source>Drag to cut a notch of liquid</source>
        <translation>Ziehen, um eine Kerbe aus Flüssigkeit zu schneiden</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Schieben</translation>
    </message>
    <message>
        <source>Drag to move the view, and scroll to zoom</source>
        <translation>Ziehen verschiebt die Ansicht, das Mausrad zoomt</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Drag a line to plot ψ along it</source>
        <translation>Eine Linie ziehen, um ψ entlang dieser Linie aufzutragen</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>Reservoir</translation>
    </message>
    <message>
        <source>Drag out a region that keeps its density</source>
        <translation>Einen Bereich aufziehen, der seine Dichte behält</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuen</translation>
    </message>
    <message>
        <source>Click to scatter seeds over the box</source>
        <translation>Klicken, um Keime über die Box zu streuen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Keim</translation>
    </message>
    <message>
        <source>Drag to paint a seed</source>
        <translation>Ziehen, um einen Keim zu zeichnen</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Click what you painted, to move, resize, turn or delete it</source>
        <translation>Gezeichnetes anklicken, um es zu verschieben, zu skalieren, zu drehen oder zu löschen</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>Substrat</translation>
    </message>
    <message>
        <source>Drag to lay down a fixed crystal</source>
        <translation>Ziehen, um einen fixierten Kristall anzulegen</translation>
    </message>
    <message>
        <source>Click an atom to remove it</source>
        <translation>Ein Atom anklicken, um es zu entfernen</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Drag to build a wall that no crystal enters</source>
        <translation>Ziehen, um eine Wand zu bauen, in die kein Kristall eindringt</translation>
    </message>
    <message>
        <source>Question %1: the student skipped it or asked for help, so the answer was shown first.</source>
        <translation>Frage %1 wurde übersprungen oder mit Hilfe gelöst, daher wurde die Antwort vorher gezeigt.</translation>
    </message>
    <message>
        <source>Question %1 would be right as a percentage.</source>
        <translation>Frage %1 wäre als Prozentangabe richtig.</translation>
    </message>
    <message>
        <source>Answer %1 is the same as in %2.</source>
        <translation>Antwort %1 ist dieselbe wie in %2.</translation>
    </message>
    <message>
        <source>model.f: it must be a polynomial in psi, such as psi^4/4 - psi^3/3, with powers from 0 to 8 and factors below 1e9.</source>
        <translation>model.f: Es muss ein Polynom in psi sein, etwa psi^4/4 - psi^3/3, mit Potenzen von 0 bis 8 und Faktoren unter 1e9.</translation>
    </message>
    <message>
        <source>model.f: the free energy has no lowest value. The highest power of psi must be even and have a positive factor, but it is %1*psi^%2.</source>
        <translation>model.f: Die freie Energie hat keinen kleinsten Wert. Die höchste Potenz von psi muss gerade sein und einen positiven Faktor haben, ist aber %1*psi^%2.</translation>
    </message>
    <message>
        <source>model.w: the free energy has no lowest value, since w keeps falling as k grows. It must rise or level off, as (1 - k^2)^2 does.</source>
        <translation>model.w: Die freie Energie hat keinen kleinsten Wert, da w mit wachsendem k immer weiter fällt. Es muss steigen oder abflachen, wie (1 - k^2)^2.</translation>
    </message>
    <message>
        <source>model.f: the free energy has no lowest value, since nothing stops a wave that grows. Add a term such as psi^4/4.</source>
        <translation>model.f: Die freie Energie hat keinen kleinsten Wert, da nichts eine wachsende Welle aufhält. Fügen Sie einen Term wie psi^4/4 hinzu.</translation>
    </message>
    <message>
        <source>at character %1: %2</source>
        <translation>bei Zeichen %1: %2</translation>
    </message>
    <message>
        <source>%1 cannot stand in a formula. It may have + - * / ^ and brackets.</source>
        <translation>%1 darf in einer Formel nicht stehen. Erlaubt sind + - * / ^ und Klammern.</translation>
    </message>
    <message>
        <source>the name %1 is unknown. Make it a parameter, or use one of %2.</source>
        <translation>der Name %1 ist unbekannt. Machen Sie ihn zum Parameter, oder nehmen Sie einen von %2.</translation>
    </message>
    <message>
        <source>%1 is a function, so a bracket must follow it.</source>
        <translation>%1 ist eine Funktion, daher muss eine Klammer folgen.</translation>
    </message>
    <message>
        <source>brackets may lie at most %1 deep.</source>
        <translation>Klammern dürfen höchstens %1 Ebenen tief liegen.</translation>
    </message>
    <message>
        <source>this bracket was never opened.</source>
        <translation>diese Klammer wurde nie geöffnet.</translation>
    </message>
    <message>
        <source>only min and max take commas. Write a number with a point, as 0.5.</source>
        <translation>nur min und max nehmen Kommas. Schreiben Sie Zahlen mit Punkt, etwa 0.5.</translation>
    </message>
    <message>
        <source>this bracket is never closed.</source>
        <translation>diese Klammer wird nie geschlossen.</translation>
    </message>
    <message>
        <source>the formula ends too early.</source>
        <translation>die Formel endet zu früh.</translation>
    </message>
    <message>
        <source>a sign is missing here. Write a product with *, as 2*k.</source>
        <translation>hier fehlt ein Rechenzeichen. Schreiben Sie ein Produkt mit *, etwa 2*k.</translation>
    </message>
    <message>
        <source>this is neither a number nor a name.</source>
        <translation>das ist weder eine Zahl noch ein Name.</translation>
    </message>
    <message>
        <source>a number or a name is missing here.</source>
        <translation>hier fehlt eine Zahl oder ein Name.</translation>
    </message>
    <message>
        <source>the formula is longer than the limit of %1 characters.</source>
        <translation>die Formel ist länger als die Grenze von %1 Zeichen.</translation>
    </message>
    <message>
        <source>the formula is empty.</source>
        <translation>die Formel ist leer.</translation>
    </message>
    <message>
        <source>model.parameters: there may be at most %1.</source>
        <translation>model.parameters: Es darf höchstens %1 geben.</translation>
    </message>
    <message>
        <source>model.parameters: %1 cannot be a name. Begin with a letter from A to Z, and use up to 24 such letters, digits and _.</source>
        <translation>model.parameters: %1 kann kein Name sein. Beginnen Sie mit einem Buchstaben von A bis Z, und verwenden Sie bis zu 24 solche Buchstaben, Ziffern und _.</translation>
    </message>
    <message>
        <source>model.parameters: the name %1 is in use already.</source>
        <translation>model.parameters: Der Name %1 ist schon vergeben.</translation>
    </message>
    <message>
        <source>model.ranges: there is no parameter %1.</source>
        <translation>model.ranges: Es gibt keinen Parameter %1.</translation>
    </message>
    <message>
        <source>model.ranges.%1: give a lower and then a higher number, each between -10000 and 10000.</source>
        <translation>model.ranges.%1: Geben Sie eine kleinere und dann eine größere Zahl an, jede zwischen -10000 und 10000.</translation>
    </message>
    <message>
        <source>model.structure_factor[%1]: q must rise from point to point, and S must be above 0.</source>
        <translation>model.structure_factor[%1]: q muss von Punkt zu Punkt steigen, und S muss über 0 liegen.</translation>
    </message>
    <message>
        <source>Your own formula</source>
        <translation>Eigene Formel</translation>
    </message>
    <message>
        <source>A parameter of the formula, which Edit → Material shows</source>
        <translation>Ein Parameter der Formel, die Bearbeiten → Material zeigt</translation>
    </message>
    <message>
        <source>two phases</source>
        <translation>zwei Phasen</translation>
    </message>
    <message>
        <source>At equilibrium, two phases coexist.</source>
        <translation>Im Gleichgewicht koexistieren zwei Phasen.</translation>
    </message>
    <message>
        <source>At equilibrium, one pattern fills the box: %1.</source>
        <translation>Im Gleichgewicht füllt ein Muster die Box: %1.</translation>
    </message>
    <message>
        <source>two patterns</source>
        <translation>zwei Muster</translation>
    </message>
    <message>
        <source>The atoms of this crystal are so sharp that its theory may be more than 1% off. A run needs a fine grid.</source>
        <translation>Die Atome dieses Kristalls sind so scharf, dass seine Theorie um mehr als 1 % abweichen kann. Ein Lauf braucht ein feines Raster.</translation>
    </message>
    <message>
        <source>This lattice gives way under shear, so the pattern in a run may be none that the program knows.</source>
        <translation>Dieses Gitter gibt unter Scherung nach; das Muster in einem Lauf ist daher vielleicht keines, das das Programm kennt.</translation>
    </message>
    <message>
        <source>This lattice has no wave in the valley of w at k = %1, so the pattern in a run may be none that the program knows.</source>
        <translation>Dieses Gitter hat keine Welle im Tal von w bei k = %1; das Muster in einem Lauf ist daher vielleicht keines, das das Programm kennt.</translation>
    </message>
    <message>
        <source>%1 changes the 1 in (1 - k^2)^2, so it needs a w of that form. A pinned substrate works with any formula.</source>
        <translation>%1 ändert die 1 in (1 - k^2)^2 und braucht daher ein w dieser Form. Ein festgehaltenes Substrat geht mit jeder Formel.</translation>
    </message>
    <message>
        <source>The liquid of %1</source>
        <translation>Die Flüssigkeit aus %1</translation>
    </message>
    <message>
        <source>The kernel of this free energy is a measured structure factor. The liquid&apos;s own S(k) follows it, times the strength of the noise.</source>
        <translation>Der Kern dieser freien Energie ist ein gemessener Strukturfaktor. Das S(k) der Flüssigkeit folgt ihm, mal der Stärke des Rauschens.</translation>
    </message>
    <message>
        <source>Lower r to −0.03, and paint a seed.</source>
        <translation>Senken Sie r auf −0,03, und malen Sie einen Keim.</translation>
    </message>
    <message>
        <source>Twelve-fold quasicrystal</source>
        <translation>Zwölfzähliger Quasikristall</translation>
    </message>
    <message>
        <source>Honeycomb</source>
        <translation>Wabengitter</translation>
    </message>
    <message>
        <source>Cost of a wave</source>
        <translation>Kosten einer Welle</translation>
    </message>
    <message>
        <source>The kernel w(k) is the free energy that a wave of wave number k costs. In a liquid, waves grow where w lies below the dashed line. A lattice is cheap if all its strong waves lie in valleys of w.</source>
        <translation>Der Kern w(k) ist die freie Energie, die eine Welle der Wellenzahl k kostet. In einer Flüssigkeit wachsen Wellen, wo w unter der gestrichelten Linie liegt. Ein Gitter ist billig, wenn alle seine starken Wellen in Tälern von w liegen.</translation>
    </message>
    <message>
        <source>Lower is colder. In the usual model, crystals exist only below 0.</source>
        <translation>Niedriger ist kälter. Im üblichen Modell gibt es Kristalle nur unter 0.</translation>
    </message>
    <message>
        <source>model.w: it is not finite at k = %1. Look for the root of a negative number, or a division by 0. In place of 1/k^2, write 1/(k^2 + 1e-4).</source>
        <translation>model.w: Es ist bei k = %1 nicht endlich. Suchen Sie nach der Wurzel einer negativen Zahl oder einer Division durch 0. Schreiben Sie 1/(k^2 + 1e-4) statt 1/k^2.</translation>
    </message>
    <message>
        <source>w has a kink or ripples at k = %1, so the elastic constants hold only for the tiniest strains.</source>
        <translation>w hat bei k = %1 einen Knick oder Rippeln; die elastischen Konstanten gelten daher nur für winzigste Dehnungen.</translation>
    </message>
    <message>
        <source>Parameters: %1 is no name with a value. Write them as q = 1.4, s = sqrt(2).</source>
        <translation>Parameter: %1 ist kein Name mit Wert. Schreiben Sie etwa q = 1.4, s = sqrt(2).</translation>
    </message>
    <message>
        <source>The table is too rough to give elastic constants, so it was smoothed.</source>
        <translation>Die Tabelle ist zu rau, um elastische Konstanten zu geben; sie wurde daher geglättet.</translation>
    </message>
    <message>
        <source>The file&apos;s cell is slanted, and a scene&apos;s box is upright. The atoms keep their distances, but a seam runs along the edge of the box.</source>
        <translation>Die Zelle der Datei ist schief, die Box einer Szene aber rechtwinklig. Die Atome behalten ihre Abstände, doch am Rand der Box verläuft eine Naht.</translation>
    </message>
    <message>
        <source>All %1 species are taken as one kind of atom. To keep only one, choose it as the phase.</source>
        <translation>Alle %1 Spezies gelten als eine Atomsorte. Um nur eine zu behalten, wählen Sie sie als Phase.</translation>
    </message>
    <message>
        <source>The scene&apos;s lattice is now &quot;%1&quot;.</source>
        <translation>Das Kristallgitter der Szene ist jetzt „%1“.</translation>
    </message>
    <message>
        <source>The atoms lie on the lattice &quot;%1&quot;, but this model makes &quot;%2&quot;, so they will melt or rearrange. Import them into a scene of a material that makes their lattice.</source>
        <translation>Die Atome liegen auf dem Gitter „%1“, dieses Modell bildet aber „%2“. Sie werden schmelzen oder sich umordnen. Importieren Sie sie in eine Szene, deren Material ihr Gitter bildet.</translation>
    </message>
    <message>
        <source>Scale: as PFC Studio wrote them, with any strain that they had.</source>
        <translation>Maßstab: wie PFC Studio sie geschrieben hat, samt ihrer Dehnung.</translation>
    </message>
    <message>
        <source>Scale: the lattice constant, %1 in the file, becomes the model&apos;s %2.</source>
        <translation>Maßstab: Die Gitterkonstante, in der Datei %1, wird zu der des Modells, %2.</translation>
    </message>
    <message>
        <source>For the scale bar, the file&apos;s unit is taken as %1 Å.</source>
        <translation>Für den Maßstabsbalken gilt die Einheit der Datei als %1 Å.</translation>
    </message>
    <message>
        <source>The file names no unit. To get a scale bar in ångströms, set one.</source>
        <translation>Die Datei nennt keine Einheit. Wählen Sie eine, um einen Maßstabsbalken in Ångström zu erhalten.</translation>
    </message>
    <message>
        <source>its atoms need a grid of %1 cells, which is more than the limit of %2 in all.</source>
        <translation>ihre Atome brauchen ein Gitter von %1 Zellen, mehr als die Grenze von insgesamt %2.</translation>
    </message>
    <message>
        <source>Atoms that lie on top of another, and are left out: %1.</source>
        <translation>Atome, die auf einem anderen liegen und entfallen: %1.</translation>
    </message>
    <message>
        <source>its atoms do not lie in one plane, and are too few for a crystal.</source>
        <translation>ihre Atome liegen nicht in einer Ebene und sind zu wenige für einen Kristall.</translation>
    </message>
    <message>
        <source>The atoms are no single layer, so the scene is now three-dimensional.</source>
        <translation>Die Atome bilden keine einzelne Lage, daher ist die Szene jetzt dreidimensional.</translation>
    </message>
    <message>
        <source>The atoms are one layer, so the scene is now a plane.</source>
        <translation>Die Atome bilden eine Lage, daher ist die Szene jetzt eben.</translation>
    </message>
    <message>
        <source>most of its atoms lie on top of others. Are the right columns taken as x and y?</source>
        <translation>die meisten ihrer Atome liegen auf anderen. Gelten die richtigen Spalten als x und y?</translation>
    </message>
    <message>
        <source>No clear lattice was found, so the scale is taken from the atoms&apos; density. They may melt or rearrange. Of a stack of layers, import only one, and of a compound one species.</source>
        <translation>Es wurde kein klares Kristallgitter gefunden, daher folgt der Maßstab aus der Dichte der Atome. Sie können schmelzen oder sich umordnen. Importieren Sie von einem Stapel nur eine Lage und von einer Verbindung nur eine Spezies.</translation>
    </message>
    <message>
        <source>The file&apos;s cell is repeated %1 times, to make a box that is upright and wide enough.</source>
        <translation>Die Zelle der Datei wird %1-mal wiederholt, damit die Box rechtwinklig und breit genug ist.</translation>
    </message>
    <message>
        <source>The grid is now %1 cells, to hold them.</source>
        <translation>Das Gitter hat jetzt %1 Zellen, um sie zu fassen.</translation>
    </message>
    <message>
        <source>Atoms: %1, on the lattice &quot;%2&quot;.</source>
        <translation>Atome: %1, auf dem Gitter „%2“.</translation>
    </message>
    <message>
        <source>Atoms: %1.</source>
        <translation>Atome: %1.</translation>
    </message>
    <message>
        <source>Choose another r or ψ₀.</source>
        <translation>Wählen Sie ein anderes r oder ψ₀.</translation>
    </message>
    <message>
        <source>The main peak of its S(k) fits the grid&apos;s spacing.</source>
        <translation>Das Hauptmaximum seines S(k) passt zum Gitterabstand.</translation>
    </message>
    <message>
        <source>The spacing is taken from the main peak of its S(k).</source>
        <translation>Der Gitterabstand folgt aus dem Hauptmaximum seines S(k).</translation>
    </message>
    <message>
        <source>By the main peak of its S(k), the field was made with %1. On this grid its lattice has the wrong size, and will melt or form anew. Take the proposed grid, unless the crystal is meant to be strained.</source>
        <translation>Nach dem Hauptmaximum seines S(k) wurde das Feld mit %1 erzeugt. Auf diesem Gitter hat sein Kristall die falsche Größe und wird schmelzen oder sich neu bilden. Nehmen Sie das vorgeschlagene Gitter, außer der Kristall soll gedehnt sein.</translation>
    </message>
    <message>
        <source>The field&apos;s mean sets ψ₀. Set r to that of the code that made it.</source>
        <translation>Der Mittelwert des Feldes bestimmt ψ₀. Setzen Sie r auf den Wert des Programms, das es erzeugt hat.</translation>
    </message>
    <message>
        <source>Field: %1 cells, which is now the grid. Its mean, %2, is now ψ₀.</source>
        <translation>Feld: %1 Zellen, was jetzt das Gitter ist. Sein Mittelwert, %2, ist jetzt ψ₀.</translation>
    </message>
    <message>
        <source>It shows no lattice, so the scene&apos;s spacing is kept.</source>
        <translation>Es zeigt keinen Kristall, daher bleibt der Gitterabstand der Szene.</translation>
    </message>
    <message>
        <source>Scale: %1.</source>
        <translation>Maßstab: %1.</translation>
    </message>
    <message>
        <source>Tilted grains that are turned a little further, to keep a boundary: %1.</source>
        <translation>Gekippte Körner, die etwas weiter gedreht werden, damit eine Korngrenze bleibt: %1.</translation>
    </message>
    <message>
        <source>Grains that lie within %1° of a neighbour in the plane, and will be counted as one with it: %2.</source>
        <translation>Körner, die in der Ebene weniger als %1° von einem Nachbarn abweichen und mit ihm als eines zählen: %2.</translation>
    </message>
    <message>
        <source>Scale: one lattice constant stands for %1 µm of the map.</source>
        <translation>Maßstab: Eine Gitterkonstante steht für %1 µm der Karte.</translation>
    </message>
    <message>
        <source>Scale: one lattice constant stands for %1 pixels.</source>
        <translation>Maßstab: Eine Gitterkonstante steht für %1 Pixel.</translation>
    </message>
    <message>
        <source>no grain was found in it.</source>
        <translation>darin wurde kein Korn gefunden.</translation>
    </message>
    <message>
        <source>Grains: %1. Atoms per grain: %2 at the median.</source>
        <translation>Körner: %1. Atome je Korn: im Median %2.</translation>
    </message>
    <message>
        <source>%1% of the map has no grain, and starts as liquid.</source>
        <translation>%1 % der Karte haben kein Korn und beginnen flüssig.</translation>
    </message>
    <message>
        <source>Grains that are too small to be crystals, with under %1 atoms: %2 of %3. They will melt or merge at once.</source>
        <translation>Körner, die mit unter %1 Atomen zu klein für einen Kristall sind: %2 von %3. Sie werden sofort schmelzen oder verschmelzen.</translation>
    </message>
    <message>
        <source>Take a grid of %1 cells, or crop the map.</source>
        <translation>Nehmen Sie ein Gitter von %1 Zellen, oder schneiden Sie die Karte zu.</translation>
    </message>
    <message>
        <source>Crop the map, or take a larger grid.</source>
        <translation>Schneiden Sie die Karte zu, oder nehmen Sie ein größeres Gitter.</translation>
    </message>
    <message>
        <source>The file has no angles, so they are drawn from the scene&apos;s seed, %1.</source>
        <translation>Die Datei enthält keine Winkel, daher werden sie aus dem Startwert der Szene gezogen, %1.</translation>
    </message>
    <message>
        <source>The file has %1 pages or frames, and page %2 is taken.</source>
        <translation>Die Datei hat %1 Seiten oder Bilder, und Seite %2 wird genommen.</translation>
    </message>
    <message>
        <source>the part to keep does not lie within its %1 × %2 pixels.</source>
        <translation>der Ausschnitt liegt nicht innerhalb ihrer %1 × %2 Pixel.</translation>
    </message>
    <message>
        <source>it has no phase or species %1. It has: %2.</source>
        <translation>sie hat keine Phase oder Spezies %1. Sie hat: %2.</translation>
    </message>
    <message>
        <source>The grid is now %1 cells, as proposed.</source>
        <translation>Das Gitter hat jetzt %1 Zellen, wie vorgeschlagen.</translation>
    </message>
    <message>
        <source>The picture is stretched by %1% to fit the box.</source>
        <translation>Das Bild wird um %1 % gestreckt, damit es in die Box passt.</translation>
    </message>
    <message>
        <source>On a grid of %1 cells it would keep its shape.</source>
        <translation>Auf einem Gitter von %1 Zellen behielte es seine Form.</translation>
    </message>
    <message>
        <source>grains come from a PNG, JPEG or TIFF picture, a .ctf, an .ang or a .npy, and this is none of them.</source>
        <translation>Körner kommen aus einem PNG-, JPEG- oder TIFF-Bild, einer .ctf, .ang oder .npy, und dies ist nichts davon.</translation>
    </message>
    <message>
        <source>this option has no meaning for it: %1.</source>
        <translation>diese Option hat für sie keine Bedeutung: %1.</translation>
    </message>
    <message>
        <source>No angle is larger than 2π, so they are taken as radians. If they are not, set the unit to degrees.</source>
        <translation>Kein Winkel ist größer als 2π, daher gelten sie als Bogenmaß. Falls nicht, stellen Sie die Einheit auf Grad.</translation>
    </message>
    <message>
        <source>Neighbouring points are one grain if they differ by under %1°, the least angle.</source>
        <translation>Benachbarte Punkte sind ein Korn, wenn sie um weniger als den Mindestwinkel von %1° abweichen.</translation>
    </message>
    <message>
        <source>%1% of the map has no orientation, and is filled from its neighbours.</source>
        <translation>%1 % der Karte haben keine Orientierung und werden von den Nachbarn her gefüllt.</translation>
    </message>
    <message>
        <source>The array holds integers, which are taken as the labels of grains. If they are angles, set the unit to degrees.</source>
        <translation>Das Array enthält ganze Zahlen, die als Kornnummern gelten. Falls es Winkel sind, stellen Sie die Einheit auf Grad.</translation>
    </message>
    <message>
        <source>its integers are no labels of grains. If they are angles, set the unit to degrees. If they are a picture, save it as one.</source>
        <translation>ihre ganzen Zahlen sind keine Kornnummern. Falls es Winkel sind, stellen Sie die Einheit auf Grad. Falls es ein Bild ist, speichern Sie es als solches.</translation>
    </message>
    <message>
        <source>none of its points is indexed.</source>
        <translation>keiner ihrer Punkte ist indiziert.</translation>
    </message>
    <message>
        <source>Its phases are %1. The phase %2 is taken, and the others count as gaps.</source>
        <translation>Ihre Phasen sind %1. Die Phase %2 wird genommen, die anderen gelten als Lücken.</translation>
    </message>
    <message>
        <source>Each grain is tilted until its nearest %1 axis is normal to the map, and its turn about that axis is its angle.</source>
        <translation>Jedes Korn wird gekippt, bis seine nächste %1-Achse senkrecht auf der Karte steht. Seine Drehung um diese Achse ist sein Winkel.</translation>
    </message>
    <message>
        <source>This suits %1% of the sample badly, which needs a tilt of over %2°.</source>
        <translation>Das passt schlecht für %1 % der Probe, die um mehr als %2° gekippt werden müssen.</translation>
    </message>
    <message>
        <source>The sample has no strong texture: %1% of it is tilted by over %2°. The grains keep their shapes, but not their misorientations.</source>
        <translation>Die Probe hat keine starke Textur: %1 % sind um mehr als %2° gekippt. Die Körner behalten ihre Form, aber nicht ihre Fehlorientierungen.</translation>
    </message>
    <message>
        <source>That axis is %1-fold and the model&apos;s lattice %2-fold, so large misorientations change.</source>
        <translation>Diese Achse ist %1-zählig und das Gitter des Modells %2-zählig, daher ändern sich große Fehlorientierungen.</translation>
    </message>
    <message>
        <source>its shape is %1, but a map of grains must be (ny, nx).</source>
        <translation>ihre Form ist %1, eine Karte von Körnern muss aber (ny, nx) sein.</translation>
    </message>
    <message>
        <source>No angle is larger than 2π, but they are taken as degrees. If they are not, set the unit to radians.</source>
        <translation>Kein Winkel ist größer als 2π, sie gelten aber als Grad. Falls nicht, stellen Sie die Einheit auf Bogenmaß.</translation>
    </message>
    <message>
        <source>The values are taken as angles in degrees.</source>
        <translation>Die Werte gelten als Winkel in Grad.</translation>
    </message>
    <message>
        <source>An .ang should hold radians, but its angles are too large for that, and are taken as degrees.</source>
        <translation>Eine .ang sollte Bogenmaß enthalten, doch ihre Winkel sind dafür zu groß und gelten als Grad.</translation>
    </message>
    <message>
        <source>The file gives no symmetry for this phase, so it is taken as cubic.</source>
        <translation>Die Datei nennt für diese Phase keine Symmetrie, daher gilt sie als kubisch.</translation>
    </message>
    <message>
        <source>The map has %1 points on a hexagonal grid.</source>
        <translation>Die Karte hat %1 Punkte auf einem hexagonalen Raster.</translation>
    </message>
    <message>
        <source>The map has %1 points on a square grid.</source>
        <translation>Die Karte hat %1 Punkte auf einem quadratischen Raster.</translation>
    </message>
    <message>
        <source>The picture has flat colours, so each patch of one colour is a grain.</source>
        <translation>Das Bild hat einheitliche Farben, daher ist jede Fläche einer Farbe ein Korn.</translation>
    </message>
    <message>
        <source>Each region that dark lines enclose is a grain.</source>
        <translation>Jeder von dunklen Linien umschlossene Bereich ist ein Korn.</translation>
    </message>
    <message>
        <source>Each region that light lines enclose is a grain.</source>
        <translation>Jeder von hellen Linien umschlossene Bereich ist ein Korn.</translation>
    </message>
    <message>
        <source>The picture has no clear lines, so each region of like colour is a grain.</source>
        <translation>Das Bild hat keine klaren Linien, daher ist jeder Bereich ähnlicher Farbe ein Korn.</translation>
    </message>
    <message>
        <source>The threshold is %1% of the picture&apos;s contrast. A lower one finds fainter boundaries.</source>
        <translation>Die Schwelle ist %1 % des Bildkontrasts. Eine niedrigere findet schwächere Korngrenzen.</translation>
    </message>
    <message>
        <source>This is a label image that PFC Studio wrote, with the grains&apos; angles.</source>
        <translation>Dies ist ein Bild mit Kornnummern von PFC Studio, samt den Winkeln der Körner.</translation>
    </message>
    <message>
        <source>No boundary was found, so the picture is one grain. If it has faint ones, lower the threshold.</source>
        <translation>Es wurde keine Korngrenze gefunden, daher ist das Bild ein Korn. Falls es schwache hat, senken Sie die Schwelle.</translation>
    </message>
    <message>
        <source>The shape covers %1% of the picture.</source>
        <translation>Die Form bedeckt %1 % des Bildes.</translation>
    </message>
    <message>
        <source>the picture is cut short. Copy or download it again.</source>
        <translation>das Bild ist unvollständig. Kopieren oder laden Sie es erneut.</translation>
    </message>
    <message>
        <source>the lines of the atoms are too long.</source>
        <translation>die Zeilen der Atome sind zu lang.</translation>
    </message>
    <message>
        <source>The file&apos;s last frame is cut short, and is left out.</source>
        <translation>Das letzte Bild der Datei ist unvollständig und entfällt.</translation>
    </message>
    <message>
        <source>it has no page or frame %1: its last is %2.</source>
        <translation>sie hat keine Seite und kein Bild %1: Die letzte Nummer ist %2.</translation>
    </message>
    <message>
        <source>it is no XYZ or LAMMPS file, and no table with columns named x and y.</source>
        <translation>sie ist keine XYZ- oder LAMMPS-Datei und keine Tabelle mit den Spalten x und y.</translation>
    </message>
    <message>
        <source>Its columns have no names, and are taken as the coordinates from x on.</source>
        <translation>Ihre Spalten haben keine Namen und gelten als die Koordinaten ab x.</translation>
    </message>
    <message>
        <source>Rows that have no position, and are left out: %1.</source>
        <translation>Zeilen, die keine Position haben und entfallen: %1.</translation>
    </message>
    <message>
        <source>its map has more than the limit of %1 points.</source>
        <translation>ihre Karte hat mehr als die Grenze von %1 Punkten.</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 phases.</source>
        <translation>sie hat mehr als die Grenze von %1 Phasen.</translation>
    </message>
    <message>
        <source>a point&apos;s three angles, its x and its y should stand here.</source>
        <translation>hier sollten die drei Winkel eines Punktes, sein x und sein y stehen.</translation>
    </message>
    <message>
        <source>it has no table of points, whose first column is &quot;Phase&quot;.</source>
        <translation>sie hat keine Tabelle von Punkten, deren erste Spalte „Phase“ ist.</translation>
    </message>
    <message>
        <source>the table has no column %1.</source>
        <translation>die Tabelle hat keine Spalte %1.</translation>
    </message>
    <message>
        <source>a number should stand here.</source>
        <translation>hier sollte eine Zahl stehen.</translation>
    </message>
    <message>
        <source>its points do not lie on a grid.</source>
        <translation>ihre Punkte liegen auf keinem Raster.</translation>
    </message>
    <message>
        <source>it holds no points.</source>
        <translation>sie enthält keine Punkte.</translation>
    </message>
    <message>
        <source>its points lie on one line, and make no map.</source>
        <translation>ihre Punkte liegen auf einer Linie und bilden keine Karte.</translation>
    </message>
    <message>
        <source>two of its points lie at x = %1, y = %2.</source>
        <translation>zwei ihrer Punkte liegen bei x = %1, y = %2.</translation>
    </message>
    <message>
        <source>The file announces %1 points, but holds %2. It may have been cut short.</source>
        <translation>Die Datei kündigt %1 Punkte an, enthält aber %2. Sie ist vielleicht unvollständig.</translation>
    </message>
    <message>
        <source>Lattice must hold three vectors of three numbers.</source>
        <translation>Lattice muss drei Vektoren aus je drei Zahlen enthalten.</translation>
    </message>
    <message>
        <source>Properties names no column &quot;pos&quot;.</source>
        <translation>Properties nennt keine Spalte „pos“.</translation>
    </message>
    <message>
        <source>Its first column is taken as the species.</source>
        <translation>Ihre erste Spalte gilt als die Spezies.</translation>
    </message>
    <message>
        <source>It has no species, so its first three columns are taken as x, y and z.</source>
        <translation>Sie hat keine Spezies, daher gelten ihre ersten drei Spalten als x, y und z.</translation>
    </message>
    <message>
        <source>the number of atoms should stand here, as in an XYZ file.</source>
        <translation>hier sollte wie in einer XYZ-Datei die Zahl der Atome stehen.</translation>
    </message>
    <message>
        <source>this is not an atom&apos;s species, x, y and z.</source>
        <translation>dies sind nicht Spezies, x, y und z eines Atoms.</translation>
    </message>
    <message>
        <source>an atom&apos;s position should stand here.</source>
        <translation>hier sollte die Position eines Atoms stehen.</translation>
    </message>
    <message>
        <source>its BOX BOUNDS are not three lines of numbers.</source>
        <translation>ihre BOX BOUNDS sind keine drei Zeilen mit Zahlen.</translation>
    </message>
    <message>
        <source>It names no atom style. By its columns, &quot;%1&quot; is taken.</source>
        <translation>Sie nennt keinen Atomstil. Nach ihren Spalten wird „%1“ genommen.</translation>
    </message>
    <message>
        <source>it has no section &quot;Atoms&quot;.</source>
        <translation>sie hat keinen Abschnitt „Atoms“.</translation>
    </message>
    <message>
        <source>this is not the head of a frame of atoms, as LAMMPS dumps it.</source>
        <translation>dies ist nicht der Kopf eines Bildes von Atomen, wie LAMMPS es ausgibt.</translation>
    </message>
    <message>
        <source>the dump has no positions: it needs the columns x and y, xs and ys, or xu and yu.</source>
        <translation>die Ausgabe hat keine Positionen: Sie braucht die Spalten x und y, xs und ys oder xu und yu.</translation>
    </message>
    <message>
        <source>A data file does not say which sides repeat, so all are taken to.</source>
        <translation>Eine Data-Datei sagt nicht, welche Seiten sich wiederholen, daher gilt das für alle.</translation>
    </message>
    <message>
        <source>it is longer than the limit of 1 MB.</source>
        <translation>sie ist länger als die Grenze von 1 MB.</translation>
    </message>
    <message>
        <source>it unpacks to more than the limit of %1 times its size.</source>
        <translation>entpackt übersteigt sie die Grenze des %1-Fachen ihrer Größe.</translation>
    </message>
    <message>
        <source>its gzipped data are damaged, or cut short.</source>
        <translation>ihre gzip-Daten sind beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>The label image cannot be made.</source>
        <translation>Das Bild mit den Kornnummern lässt sich nicht erzeugen.</translation>
    </message>
    <message>
        <source>a map of grains</source>
        <translation>eine Karte der Körner</translation>
    </message>
    <message>
        <source>there are no grains at this time, so there is no map of them.</source>
        <translation>zu dieser Zeit gibt es keine Körner und daher keine Karte von ihnen.</translation>
    </message>
    <message>
        <source>a label image holds at most 65535 grains. Export a .ctf.</source>
        <translation>ein Bild mit Kornnummern fasst höchstens 65535 Körner. Exportieren Sie eine .ctf.</translation>
    </message>
    <message>
        <source>%1: the name must end in .npy or .vti for a field, in .xyz for the atoms, or in .tif, .png or .ctf for the grains.</source>
        <translation>%1: Der Name muss für ein Feld auf .npy oder .vti enden, für die Atome auf .xyz und für die Körner auf .tif, .png oder .ctf.</translation>
    </message>
    <message>
        <source>Opposite sides of the file&apos;s cell do not match, so defects lie along the edge of the box. If the sample does not repeat, take it as a flake.</source>
        <translation>Gegenüberliegende Seiten der Zelle passen nicht zueinander, daher liegen Defekte am Rand der Box. Falls sich die Probe nicht wiederholt, nehmen Sie sie als Flocke.</translation>
    </message>
    <message>
        <source>At this r and ψ₀ the liquid round the atoms will freeze. To keep it, choose a ψ₀ at which liquid and crystal coexist.</source>
        <translation>Bei diesem r und ψ₀ erstarrt die Flüssigkeit um die Atome. Um sie zu erhalten, wählen Sie ein ψ₀, bei dem Flüssigkeit und Kristall koexistieren.</translation>
    </message>
    <message>
        <source>The atoms lie in a liquid along each side that does not repeat.</source>
        <translation>Die Atome liegen in einer Flüssigkeit, da sich die Zelle der Datei nicht nach allen Seiten wiederholt.</translation>
    </message>
    <message>
        <source>The grains get the scene&apos;s lattice, &quot;%1&quot;.</source>
        <translation>Die Körner erhalten das Kristallgitter der Szene, „%1“.</translation>
    </message>
    <message>
        <source>No other grid is proposed.</source>
        <translation>Es wird kein anderes Gitter vorgeschlagen.</translation>
    </message>
    <message>
        <source>Its y is taken to point up. A camera&apos;s points down, which gives the mirror image.</source>
        <translation>Ihr y zeigt hier nach oben. Das einer Kamera zeigt nach unten, was das Spiegelbild ergibt.</translation>
    </message>
    <message>
        <source>stop: %1 is neither &quot;parted&quot; nor a condition such as strain&gt;0.05.</source>
        <translation>stop: %1 ist weder „parted“ noch eine Bedingung wie strain&gt;0.05.</translation>
    </message>
    <message>
        <source>from: the fit would begin after the runs have ended.</source>
        <translation>from: Die Anpassung begänne erst nach dem Ende der Läufe.</translation>
    </message>
    <message>
        <source>The exponent of %1 in time. %2.</source>
        <translation>Der Exponent von %1 in der Zeit. %2.</translation>
    </message>
    <message>
        <source>No exponent was fitted: no run has three positive values of %1 from t = %2 on.</source>
        <translation>Es wurde kein Exponent angepasst: Kein Lauf hat ab t = %2 drei positive Werte von %1.</translation>
    </message>
    <message>
        <source>The box repeats, and %1 of the %2 grains cross its edges. A program that counts connected regions will count each of their pieces.</source>
        <translation>Die Box wiederholt sich, und %1 der %2 Körner reichen über ihren Rand. Ein Programm, das zusammenhängende Bereiche zählt, zählt jedes ihrer Stücke.</translation>
    </message>
    <message>
        <source>Orientations</source>
        <translation>Orientierungen</translation>
    </message>
    <message>
        <source>How the area of the grains is shared among their angles. A peak is a texture.</source>
        <translation>Wie sich die Fläche der Körner auf ihre Winkel verteilt. Ein Maximum ist eine Textur.</translation>
    </message>
    <message>
        <source>Pair correlation g(r)</source>
        <translation>Paarkorrelation g(r)</translation>
    </message>
    <message>
        <source>How many atoms lie at each distance from an atom, against as many that are spread at random over the solid.</source>
        <translation>Wie viele Atome in jedem Abstand von einem Atom liegen, verglichen mit ebenso vielen, die zufällig über den Festkörper verteilt sind.</translation>
    </message>
    <message>
        <source>Grain sizes over their mean</source>
        <translation>Korngrößen durch ihr Mittel</translation>
    </message>
    <message>
        <source>The distribution of the diameters, each divided by their mean. In normal grain growth it keeps its shape.</source>
        <translation>Die Verteilung der Durchmesser, jeweils geteilt durch ihr Mittel. Bei normalem Kornwachstum behält sie ihre Form.</translation>
    </message>
    <message>
        <source>%1 must end in .png, .pdf or .svg.</source>
        <translation>%1 muss auf .png, .pdf oder .svg enden.</translation>
    </message>
    <message>
        <source>it does not give the bounds of its box along x and y.</source>
        <translation>sie nennt die Grenzen ihrer Box entlang x und y nicht.</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>relaxiert</translation>
    </message>
    <message>
        <source>not settled</source>
        <translation>nicht relaxiert</translation>
    </message>
    <message>
        <source>grid: a run on it needs about %1 of memory, and only %2 can be used here. Choose a smaller grid.</source>
        <translation>grid: Ein Lauf darauf braucht etwa %1 Speicher, und hier stehen nur %2 zur Verfügung. Wählen Sie ein kleineres Gitter.</translation>
    </message>
    <message>
        <source>Settling ended after %1 moves, and the free energy was still falling. Settle again to go on.</source>
        <translation>Das Relaxieren endete nach %1 Zügen, und die freie Energie fiel noch. Relaxieren Sie erneut, um fortzufahren.</translation>
    </message>
    <message>
        <source>There is no minimum to settle in, since noise keeps the field moving. Set the noise to 0 first.</source>
        <translation>Es gibt kein Minimum, denn das Rauschen hält das Feld in Bewegung. Setzen Sie zuerst das Rauschen auf 0.</translation>
    </message>
    <message>
        <source>The paper&apos;s two methods cannot settle. Choose the default solver.</source>
        <translation>Die beiden Methoden des Artikels können nicht relaxieren. Wählen Sie den Standardlöser.</translation>
    </message>
    <message>
        <source>There is no minimum to settle in, since a reservoir keeps adding or removing mass. Erase the reservoir first.</source>
        <translation>Es gibt kein Minimum, denn ein Reservoir führt ständig Masse zu oder ab. Radieren Sie zuerst das Reservoir aus.</translation>
    </message>
    <message>
        <source>There is no minimum to settle in, since the heat keeps moving. Erase the moving heat first.</source>
        <translation>Es gibt kein Minimum, denn die Wärme wandert. Radieren Sie zuerst die wandernde Wärme aus.</translation>
    </message>
    <message>
        <source>The quasi-static pull stopped. %1</source>
        <translation>Der quasistatische Zug wurde angehalten. %1</translation>
    </message>
    <message>
        <source>A run ends with fewer than %1 grains, so the size of the box affects the exponent.</source>
        <translation>Ein Lauf endet mit weniger als %1 Körnern, daher beeinflusst die Größe der Box den Exponenten.</translation>
    </message>
    <message>
        <source>%1 of the %2 runs reached t = %3 and never met the rule %4.</source>
        <translation>%1 der %2 Läufe haben t = %3 erreicht, ohne die Regel %4 zu erfüllen.</translation>
    </message>
    <message>
        <source>Settling was stopped before it reached a minimum.</source>
        <translation>Das Relaxieren wurde angehalten, bevor es ein Minimum erreicht hat.</translation>
    </message>
    <message>
        <source>Settled in the nearest minimum of the free energy. No time has passed.</source>
        <translation>Das nächste Minimum der freien Energie ist erreicht. Es ist keine Zeit vergangen.</translation>
    </message>
    <message>
        <source>quasi-static, strain %1%</source>
        <translation>quasistatisch, Dehnung %1 %</translation>
    </message>
    <message>
        <source>This project was measured at only %1 times, so the plot %2 has few points. With --restart, the scene runs again and is measured all the way.</source>
        <translation>Dieses Projekt wurde nur zu %1 Zeiten gemessen, daher hat das Diagramm %2 wenige Punkte. Mit --restart läuft die Szene erneut und wird durchgehend gemessen.</translation>
    </message>
    <message>
        <source>Griffith&apos;s critical strain for this notch is %1%. The lattice traps a crack, so it starts later than that. The faster the pull, the later it starts.</source>
        <translation>Die kritische Dehnung nach Griffith beträgt für diese Kerbe %1 %. Das Gitter hält einen Riss fest, daher beginnt er später. Je schneller gezogen wird, desto später beginnt er.</translation>
    </message>
    <message>
        <source>The pull was quasi-static, so time only measures the strain.</source>
        <translation>Der Zug war quasistatisch, daher misst die Zeit nur die Dehnung.</translation>
    </message>
    <message>
        <source>Settling found no minimum: with these parameters, the model&apos;s free energy has no lowest value.</source>
        <translation>Das Relaxieren fand kein Minimum: Mit diesen Parametern hat die freie Energie des Modells keinen tiefsten Wert.</translation>
    </message>
    <message>
        <source>Settling ran out of memory before it reached a minimum, so the sample is not at equilibrium.</source>
        <translation>Dem Relaxieren ging der Speicher aus, bevor es ein Minimum erreichte. Die Probe ist daher nicht im Gleichgewicht.</translation>
    </message>
    <message>
        <source>At t = %1: %2</source>
        <translation>Bei t = %1: %2</translation>
    </message>
    <message>
        <source>%1 of the %2 runs gave a warning. The first came from %3</source>
        <translation>%1 der %2 Läufe gaben eine Warnung aus. Die erste kam von %3</translation>
    </message>
    <message>
        <source>The new value of %1 holds only until t = %2, when the scene sets it again. To change it from then on, change that command, %3. The window&apos;s scene list and `pfc-cli scene` show the commands.</source>
        <translation>Der neue Wert von %1 gilt nur bis t = %2, dann setzt die Szene ihn neu. Um ihn auch danach zu ändern, ändern Sie diesen Befehl, %3. Die Szenenliste im Fenster und `pfc-cli scene` zeigen die Befehle.</translation>
    </message>
    <message>
        <source>The pulls ended at different times, so the stress relaxed for up to %1 units of time in some runs and less in others. To compare their last stresses, stop them at one strain, with a rule such as strain&gt;0.05.</source>
        <translation>Die Zugversuche endeten zu verschiedenen Zeiten. Die Spannung konnte sich daher in manchen Läufen bis zu %1 Zeiteinheiten lang abbauen, in anderen kürzer. Um die letzten Spannungen zu vergleichen, beenden Sie die Läufe bei derselben Dehnung, mit einer Regel wie strain&gt;0.05.</translation>
    </message>
</context>
<context>
    <name>FileNamesText</name>
    <message>
        <source>Replace the File?</source>
        <translation>Datei ersetzen?</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 ist bereits vorhanden. Ersetzen?</translation>
    </message>
</context>
<context>
    <name>HelpText</name>
    <message>
        <source>&lt;h3&gt;Views&lt;/h3&gt;</source>
        <translation>&lt;h3&gt;Ansichten&lt;/h3&gt;</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Plots&lt;/h3&gt;</source>
        <translation>&lt;h3&gt;Diagramme&lt;/h3&gt;</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom the field or the phase diagram</source>
        <translation>Feld oder Phasendiagramm zoomen</translation>
    </message>
    <message>
        <source>Right button</source>
        <translation>Rechte Maustaste</translation>
    </message>
    <message>
        <source>Drag to pan either</source>
        <translation>Feld oder Phasendiagramm durch Ziehen verschieben</translation>
    </message>
    <message>
        <source>Arrows, Enter</source>
        <translation>Pfeiltasten, Eingabe</translation>
    </message>
    <message>
        <source>On the field: move the pointer, and use the tool there</source>
        <translation>Im Feld: den Zeiger bewegen und das Werkzeug dort anwenden</translation>
    </message>
    <message>
        <source>Shift+Arrows</source>
        <translation>Umschalt+Pfeiltasten</translation>
    </message>
    <message>
        <source>On the field: drag the tool</source>
        <translation>Im Feld: das Werkzeug ziehen</translation>
    </message>
    <message>
        <source>Ctrl+Arrows</source>
        <translation>Strg+Pfeiltasten</translation>
    </message>
    <message>
        <source>On the field: pan</source>
        <translation>Im Feld: den Ausschnitt verschieben</translation>
    </message>
    <message>
        <source>&lt;h3&gt;One field, with atoms in it&lt;/h3&gt;&lt;p&gt;The phase field crystal model of Elder and Grant describes matter by its density ψ, averaged over the fast vibrations of the atoms. In a liquid ψ is uniform. In a crystal it is a lattice of peaks, drawn bright. The free energy is&lt;/p&gt;&lt;p align=&apos;center&apos;&gt;&lt;i&gt;F&lt;/i&gt; = ∫ ½ ψ [ &lt;i&gt;r&lt;/i&gt; + (1 + ∇²)² ] ψ + ¼ ψ⁴&lt;/p&gt;&lt;p&gt;The term (1 + ∇²)² is least for waves of one length, in any direction. That is all it takes: elasticity, grains, dislocations and cracks follow. Atoms are about 7.3 apart.&lt;/p&gt;&lt;h3&gt;How it moves&lt;/h3&gt;&lt;p align=&apos;center&apos;&gt;∂ψ/∂&lt;i&gt;t&lt;/i&gt; = ∇² δ&lt;i&gt;F&lt;/i&gt;/δψ + noise&lt;/p&gt;&lt;p&gt;Mass diffuses so that &lt;i&gt;F&lt;/i&gt; falls, and none is made or lost. There are no sound waves, so the model reaches the slow times on which crystals grow and creep.&lt;/p&gt;&lt;h3&gt;The three sliders&lt;/h3&gt;&lt;p&gt;&lt;b&gt;Temperature &lt;i&gt;r&lt;/i&gt;.&lt;/b&gt; Above 0 everything is liquid. Lower is colder.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Mean density ψ₀&lt;/b&gt;, the mean of ψ. Far from 0 is liquid, nearer is the triangular crystal, and near 0 are stripes. Both signs give the same physics. The lessons use ψ₀ &amp;lt; 0, where atoms are peaks. The paper and most presets use ψ₀ &amp;gt; 0, where they are minima.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Strain rate.&lt;/b&gt; It stretches the periodic box. Tension is positive.&lt;/p&gt;&lt;h3&gt;Coexistence&lt;/h3&gt;&lt;p&gt;Between the densities at which a common tangent touches the free energies of crystal and liquid, the box splits into the two, in the shares that the lever rule gives. Inside the spinodal, &lt;i&gt;r&lt;/i&gt; + 3ψ₀² &amp;lt; 0, any disturbance of the liquid grows. Outside it, a crystal needs a seed that is large enough.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Ein Feld, das Atome enthält&lt;/h3&gt;&lt;p&gt;Das Phasenfeldkristall-Modell von Elder und Grant beschreibt Materie durch ihre Dichte ψ, gemittelt über die schnellen Schwingungen der Atome. In einer Flüssigkeit ist ψ homogen. In einem Kristall bildet es ein Gitter aus Maxima, die hell gezeichnet werden. Die freie Energie ist&lt;/p&gt;&lt;p align=&apos;center&apos;&gt;&lt;i&gt;F&lt;/i&gt; = ∫ ½ ψ [ &lt;i&gt;r&lt;/i&gt; + (1 + ∇²)² ] ψ + ¼ ψ⁴&lt;/p&gt;&lt;p&gt;Der Term (1 + ∇²)² wird für Wellen einer bestimmten Wellenlänge minimal, gleich welcher Richtung. Mehr braucht es nicht: Elastizität, Körner, Versetzungen und Risse folgen daraus. Der Atomabstand beträgt etwa 7,3.&lt;/p&gt;&lt;h3&gt;Die Dynamik&lt;/h3&gt;&lt;p align=&apos;center&apos;&gt;∂ψ/∂&lt;i&gt;t&lt;/i&gt; = ∇² δ&lt;i&gt;F&lt;/i&gt;/δψ + Rauschen&lt;/p&gt;&lt;p&gt;Masse diffundiert so, dass &lt;i&gt;F&lt;/i&gt; sinkt, und bleibt dabei erhalten. Schallwellen gibt es nicht, daher erreicht das Modell die langen Zeitskalen, auf denen Kristalle wachsen und kriechen.&lt;/p&gt;&lt;h3&gt;Die drei Regler&lt;/h3&gt;&lt;p&gt;&lt;b&gt;Temperatur &lt;i&gt;r&lt;/i&gt;.&lt;/b&gt; Über 0 ist alles flüssig. Niedriger ist kälter.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Mittlere Dichte ψ₀&lt;/b&gt;, der Mittelwert von ψ. Weit von 0 entfernt liegt die Flüssigkeit, näher daran der Kristall mit Dreiecksgitter, und nahe 0 liegen die Streifen. Beide Vorzeichen ergeben dieselbe Physik. Die Lektionen verwenden ψ₀ &amp;lt; 0, wo Atome Maxima sind. Der Artikel und die meisten Vorlagen verwenden ψ₀ &amp;gt; 0, wo sie Minima sind.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Dehnrate.&lt;/b&gt; Sie dehnt die periodische Box. Zug ist positiv.&lt;/p&gt;&lt;h3&gt;Koexistenz&lt;/h3&gt;&lt;p&gt;Zwischen den Dichten, bei denen eine gemeinsame Tangente die freien Energien von Kristall und Flüssigkeit berührt, zerfällt die Box in beide Phasen, in den Anteilen, die das Hebelgesetz angibt. Innerhalb der Spinodale, &lt;i&gt;r&lt;/i&gt; + 3ψ₀² &amp;lt; 0, wächst jede Störung der Flüssigkeit an. Außerhalb braucht ein Kristall einen hinreichend großen Keim.&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>LanguagesText</name>
    <message>
        <source>&amp;Language…</source>
        <translation>&amp;Sprache…</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>Die des Systems</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language from the next start on:</source>
        <translation>Die Sprache ab dem nächsten Start:</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>See and steer crystals with the phase field crystal model.</source>
        <translation>Kristalle beobachten und steuern, mit dem Phasenfeldkristall-Modell.</translation>
    </message>
    <message>
        <source>A preset&apos;s name, a scene (.json), a project (.pfcz) or an exported picture.</source>
        <translation>Der Name einer Vorlage, eine Szene (.json), ein Projekt (.pfcz) oder ein exportiertes Bild.</translation>
    </message>
    <message>
        <source>Start running at once. Without a SOURCE it always does.</source>
        <translation>Den Lauf sofort starten. Ohne SOURCE geschieht das immer.</translation>
    </message>
    <message>
        <source>If SOURCE cannot be opened, say so in the window and stay open.</source>
        <translation>Falls sich SOURCE nicht öffnen lässt, dies im Fenster melden und geöffnet bleiben.</translation>
    </message>
    <message>
        <source>Only one SOURCE can be opened.</source>
        <translation>Es lässt sich nur eine SOURCE öffnen.</translation>
    </message>
    <message>
        <source>Use at most N threads, whatever Edit → Processor Cores says.</source>
        <translation>Höchstens N Threads verwenden, unabhängig von Bearbeiten → Prozessorkerne.</translation>
    </message>
    <message>
        <source>--threads must be a whole number from 1 to %1.</source>
        <translation>--threads muss eine ganze Zahl von 1 bis %1 sein.</translation>
    </message>
</context>
<context>
    <name>NotebookText</name>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>temperature r</source>
        <translation>Temperatur r</translation>
    </message>
    <message>
        <source>solid density</source>
        <translation>Dichte (fest)</translation>
    </message>
    <message>
        <source>liquid density</source>
        <translation>Dichte (flüssig)</translation>
    </message>
    <message>
        <source>free energy</source>
        <translation>freie Energie</translation>
    </message>
    <message>
        <source>dislocations</source>
        <translation>Versetzungen</translation>
    </message>
    <message>
        <source>grains</source>
        <translation>Körner</translation>
    </message>
    <message>
        <source>crack length</source>
        <translation>Risslänge</translation>
    </message>
    <message>
        <source>film height</source>
        <translation>Schichthöhe</translation>
    </message>
    <message>
        <source>strain</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Notebook</source>
        <translation>Laborbuch</translation>
    </message>
    <message>
        <source>%1 (right)</source>
        <translation>%1 (richtig)</translation>
    </message>
    <message>
        <source>%1 (wrong)</source>
        <translation>%1 (falsch)</translation>
    </message>
    <message>
        <source>grain diameter</source>
        <translation>Korndurchmesser</translation>
    </message>
    <message>
        <source>solid fraction</source>
        <translation>Feststoffanteil</translation>
    </message>
    <message>
        <source>(not answered; the answer was shown)</source>
        <translation>(nicht beantwortet; die Antwort wurde gezeigt)</translation>
    </message>
    <message>
        <source>(not answered)</source>
        <translation>(nicht beantwortet)</translation>
    </message>
    <message>
        <source>%1 (given after the answer was shown)</source>
        <translation>%1 (gegeben, nachdem die Antwort gezeigt wurde)</translation>
    </message>
    <message>
        <source>mean density ψ₀</source>
        <translation>mittlere Dichte ψ₀</translation>
    </message>
    <message>
        <source>scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Recorded points</source>
        <translation>Aufgenommene Messpunkte</translation>
    </message>
</context>
<context>
    <name>PhaseText</name>
    <message>
        <source>Stable liquid: any crystal melts.</source>
        <translation>Stabile Flüssigkeit: Jeder Kristall schmilzt.</translation>
    </message>
    <message>
        <source>At equilibrium, there is one crystal, with the elements mixed.</source>
        <translation>Im Gleichgewicht gibt es einen Kristall, in dem die Elemente gemischt sind.</translation>
    </message>
    <message>
        <source>At equilibrium, two crystals of different composition coexist.</source>
        <translation>Im Gleichgewicht koexistieren zwei Kristalle verschiedener Zusammensetzung.</translation>
    </message>
    <message>
        <source>At equilibrium, a crystal and a liquid of different composition coexist.</source>
        <translation>Im Gleichgewicht koexistieren ein Kristall und eine Flüssigkeit verschiedener Zusammensetzung.</translation>
    </message>
    <message>
        <source>At equilibrium, two liquids of different composition coexist.</source>
        <translation>Im Gleichgewicht koexistieren zwei Flüssigkeiten verschiedener Zusammensetzung.</translation>
    </message>
    <message>
        <source>Model: %1.</source>
        <translation>Modell: %1.</translation>
    </message>
    <message>
        <source>Model: %1, with mass not conserved.</source>
        <translation>Modell: %1, ohne Massenerhaltung.</translation>
    </message>
    <message>
        <source>%1 Any ripple in a liquid grows.</source>
        <translation>%1 Jede Welle in einer Flüssigkeit wächst an.</translation>
    </message>
    <message>
        <source>%1 A liquid is metastable, and needs a seed.</source>
        <translation>%1 Eine Flüssigkeit ist metastabil und braucht einen Keim.</translation>
    </message>
    <message>
        <source>Solid fraction: %1% measured, %2% by the lever rule</source>
        <translation>Feststoffanteil: %1 % gemessen, %2 % laut Hebelgesetz</translation>
    </message>
    <message>
        <source>Solid fraction: %1% measured</source>
        <translation>Feststoffanteil: %1 % gemessen</translation>
    </message>
    <message>
        <source>Working out the phases…</source>
        <translation>Die Phasen werden berechnet…</translation>
    </message>
    <message>
        <source>The pattern is no lattice that the program knows, so counts of grains mean little.</source>
        <translation>Das Muster ist kein Gitter, das das Programm kennt; die Zahl der Körner sagt daher wenig.</translation>
    </message>
</context>
<context>
    <name>PlotText</name>
    <message>
        <source>%1 (Å)</source>
        <translation>%1 (Å)</translation>
    </message>
    <message>
        <source>earlier run</source>
        <translation>früherer Lauf</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>notebook</source>
        <translation>Laborbuch</translation>
    </message>
    <message>
        <source>Cut a notch in a stretched crystal to measure its crack.</source>
        <translation>Kerben Sie einen gedehnten Kristall, um seinen Riss zu messen.</translation>
    </message>
    <message>
        <source>There is no triangular crystal.</source>
        <translation>Es gibt keinen Kristall mit Dreiecksgitter.</translation>
    </message>
    <message>
        <source>free energy per area</source>
        <translation>freie Energie pro Fläche</translation>
    </message>
    <message>
        <source>layers of atoms</source>
        <translation>Atomlagen</translation>
    </message>
    <message>
        <source>Paint a substrate across the whole box to measure its film.</source>
        <translation>Zeichnen Sie ein Substrat quer durch die ganze Box, um seine Schicht zu messen.</translation>
    </message>
    <message>
        <source>height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>width (roughness)</source>
        <translation>Breite (Rauheit)</translation>
    </message>
    <message>
        <source>(f − tangent) × 1000</source>
        <translation>(f − Tangente) × 1000</translation>
    </message>
    <message>
        <source>There are no grains.</source>
        <translation>Es gibt keine Körner.</translation>
    </message>
    <message>
        <source>grain diameter</source>
        <translation>Korndurchmesser</translation>
    </message>
    <message>
        <source>grains</source>
        <translation>Körner</translation>
    </message>
    <message>
        <source>spinodal</source>
        <translation>Spinodale</translation>
    </message>
    <message>
        <source>%1% solid</source>
        <translation>%1&#xa0;% fest</translation>
    </message>
    <message>
        <source>%1% liquid</source>
        <translation>%1&#xa0;% flüssig</translation>
    </message>
    <message>
        <source>solid now</source>
        <translation>fest (jetzt)</translation>
    </message>
    <message>
        <source>liquid now</source>
        <translation>flüssig (jetzt)</translation>
    </message>
    <message>
        <source>mean density ψ₀</source>
        <translation>mittlere Dichte ψ₀</translation>
    </message>
    <message>
        <source>temperature r</source>
        <translation>Temperatur r</translation>
    </message>
    <message>
        <source>distance along the line</source>
        <translation>Abstand entlang der Linie</translation>
    </message>
    <message>
        <source>Drag a line with the probe tool (P).</source>
        <translation>Ziehen Sie eine Linie mit dem Werkzeug „Sonde“ (P).</translation>
    </message>
    <message>
        <source>mean density</source>
        <translation>mittlere Dichte</translation>
    </message>
    <message>
        <source>theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>atoms</source>
        <translation>Atome</translation>
    </message>
    <message>
        <source>This model has no solid.</source>
        <translation>Dieses Modell hat keine feste Phase.</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>lever rule</source>
        <translation>Hebelgesetz</translation>
    </message>
    <message>
        <source>strain (%)</source>
        <translation>Dehnung (%)</translation>
    </message>
    <message>
        <source>This plot does not apply: the model has no lattice to strain.</source>
        <translation>Dieses Diagramm entfällt: Das Modell hat kein Kristallgitter, das sich dehnen ließe.</translation>
    </message>
    <message>
        <source>strain along %1 (%)</source>
        <translation>Dehnung entlang %1 (%)</translation>
    </message>
    <message>
        <source>The box is relaxing to zero stress.</source>
        <translation>Die Box relaxiert in den spannungsfreien Zustand.</translation>
    </message>
    <message>
        <source>Raise the strain rate to pull on the crystal.</source>
        <translation>Erhöhen Sie die Dehnrate, um am Kristall zu ziehen.</translation>
    </message>
    <message>
        <source>perfect crystal</source>
        <translation>perfekter Kristall</translation>
    </message>
    <message>
        <source>k (1/Å)</source>
        <translation>k (1/Å)</translation>
    </message>
    <message>
        <source>k</source>
        <translation>k</translation>
    </message>
    <message>
        <source>S(k)</source>
        <translation>S(k)</translation>
    </message>
    <message>
        <source>linear theory</source>
        <translation>lineare Theorie</translation>
    </message>
    <message>
        <source>A uniform field scatters nothing.</source>
        <translation>Ein homogenes Feld streut nicht.</translation>
    </message>
    <message>
        <source>advance of the tip</source>
        <translation>Vorschub der Spitze</translation>
    </message>
    <message>
        <source>%1: speed %2</source>
        <translation>%1: Tempo %2</translation>
    </message>
    <message>
        <source>misorientation (°)</source>
        <translation>Fehlorientierung (°)</translation>
    </message>
    <message>
        <source>boundary length (%)</source>
        <translation>Grenzlänge (%)</translation>
    </message>
    <message>
        <source>There are no grain boundaries.</source>
        <translation>Es gibt keine Korngrenzen.</translation>
    </message>
    <message>
        <source>random grains</source>
        <translation>zufällige Körner</translation>
    </message>
    <message>
        <source>area (Å²)</source>
        <translation>Fläche (Å²)</translation>
    </message>
    <message>
        <source>area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Click a grain with the Follow tool.</source>
        <translation>Klicken Sie mit dem Werkzeug Verfolgen auf ein Korn.</translation>
    </message>
    <message>
        <source>Grain %1 is gone.</source>
        <translation>Korn %1 ist verschwunden.</translation>
    </message>
    <message>
        <source>Grain %1: %2 atoms at %3°, with %4 sides. Neighbours: %5</source>
        <translation>Korn %1: %2 Atome bei %3°, mit %4 Seiten. Nachbarn: %5</translation>
    </message>
    <message>
        <source>sides</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>dA/dt (Å²)</source>
        <translation>dA/dt (Å²)</translation>
    </message>
    <message>
        <source>dA/dt</source>
        <translation>dA/dt</translation>
    </message>
    <message>
        <source>Let a polycrystal run, to see which grains grow.</source>
        <translation>Lassen Sie einen Polykristall laufen, um zu sehen, welche Körner wachsen.</translation>
    </message>
    <message>
        <source>median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>composition c</source>
        <translation>Zusammensetzung c</translation>
    </message>
    <message>
        <source>free energy per volume</source>
        <translation>freie Energie je Volumen</translation>
    </message>
    <message>
        <source>crystal</source>
        <translation>Kristall</translation>
    </message>
    <message>
        <source>liquid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>two crystals</source>
        <translation>zwei Kristalle</translation>
    </message>
    <message>
        <source>liquid + crystal</source>
        <translation>flüssig + Kristall</translation>
    </message>
    <message>
        <source>two liquids</source>
        <translation>zwei Flüssigkeiten</translation>
    </message>
    <message>
        <source>One-mode theory, at the μ of an even liquid</source>
        <translation>Ein-Moden-Theorie, beim μ einer gleichmäßigen Flüssigkeit</translation>
    </message>
    <message>
        <source>distance moved</source>
        <translation>zurückgelegter Weg</translation>
    </message>
    <message>
        <source>Mark the dislocations, and click one with the Follow tool.</source>
        <translation>Markieren Sie die Versetzungen und klicken Sie eine mit dem Werkzeug Verfolgen an.</translation>
    </message>
    <message>
        <source>glide</source>
        <translation>Gleiten</translation>
    </message>
    <message>
        <source>climb</source>
        <translation>Klettern</translation>
    </message>
    <message>
        <source>This dislocation is gone.</source>
        <translation>Diese Versetzung ist verschwunden.</translation>
    </message>
    <message>
        <source>Burgers vector %1, velocity %2</source>
        <translation>Burgers-Vektor %1, Geschwindigkeit %2</translation>
    </message>
    <message>
        <source>This needs crystals of several directions, each much smaller than the box.</source>
        <translation>Dafür braucht es Kristalle mehrerer Richtungen, jeder viel kleiner als die Box.</translation>
    </message>
    <message>
        <source>%1 × 1000</source>
        <translation>%1 × 1000</translation>
    </message>
    <message>
        <source>Replay the run to count its past in this way.</source>
        <translation>Wiederholen Sie den Lauf, um auch seine Vergangenheit so zu zählen.</translation>
    </message>
    <message>
        <source>Your line touches both curves. It is the common tangent.</source>
        <translation>Ihre Gerade berührt beide Kurven. Sie ist die gemeinsame Tangente.</translation>
    </message>
    <message>
        <source>Your line cuts through a curve. Drag its ends lower.</source>
        <translation>Ihre Gerade schneidet eine Kurve. Ziehen Sie ihre Enden tiefer.</translation>
    </message>
    <message>
        <source>Your line touches one curve. Now make it touch both.</source>
        <translation>Ihre Gerade berührt eine Kurve. Lassen Sie sie nun beide berühren.</translation>
    </message>
    <message>
        <source>Drag the ends of the line until it touches both curves.</source>
        <translation>Ziehen Sie die Enden der Geraden, bis sie beide Kurven berührt.</translation>
    </message>
    <message>
        <source>tangent, slope μ = %1</source>
        <translation>Tangente, Steigung μ = %1</translation>
    </message>
    <message>
        <source>tangent, slope μ ≈ %1</source>
        <translation>Tangente, Steigung μ ≈ %1</translation>
    </message>
    <message>
        <source>The slope μ of the common tangent is the chemical potential.</source>
        <translation>Die Steigung μ der gemeinsamen Tangente ist das chemische Potential.</translation>
    </message>
    <message>
        <source>radius R of the seed</source>
        <translation>Radius R des Keims</translation>
    </message>
    <message>
        <source>free energy of the seed</source>
        <translation>freie Energie des Keims</translation>
    </message>
    <message>
        <source>This step hides what theory expects.</source>
        <translation>Dieser Schritt verbirgt, was die Theorie erwartet.</translation>
    </message>
    <message>
        <source>Past the spinodal there is no barrier: any ripple grows.</source>
        <translation>Jenseits der Spinodale gibt es keine Barriere: Jede Welle wächst an.</translation>
    </message>
    <message>
        <source>This plot does not apply: it needs conserved mass, and r between −0.6 and −0.1.</source>
        <translation>Dieses Diagramm gilt hier nicht: Es braucht Massenerhaltung und ein r zwischen −0,6 und −0,1.</translation>
    </message>
    <message>
        <source>This liquid is stable, so a seed of any size melts.</source>
        <translation>Diese Flüssigkeit ist stabil, daher schmilzt ein Keim jeder Größe.</translation>
    </message>
    <message>
        <source>edge, 2πRγ</source>
        <translation>Rand, 2πRγ</translation>
    </message>
    <message>
        <source>area, −πR²Δ</source>
        <translation>Fläche, −πR²Δ</translation>
    </message>
    <message>
        <source>sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>R = %1</source>
        <translation>R = %1</translation>
    </message>
    <message>
        <source>Its place now belongs to grain %1.</source>
        <translation>Sein Platz gehört jetzt zu Korn %1.</translation>
    </message>
    <message>
        <source>approximate theory</source>
        <translation>Näherungstheorie</translation>
    </message>
    <message>
        <source>There is no phase diagram for this model.</source>
        <translation>Für dieses Modell gibt es kein Phasendiagramm.</translation>
    </message>
    <message>
        <source>solid fraction (%)</source>
        <translation>Feststoffanteil (%)</translation>
    </message>
    <message>
        <source>A painted seed lacks mass, and needs about three times this R.</source>
        <translation>Einem gezeichneten Keim fehlt Masse; er braucht etwa das dreifache R.</translation>
    </message>
    <message>
        <source>Working out the phases…</source>
        <translation>Die Phasen werden berechnet…</translation>
    </message>
    <message>
        <source>The phases of this formula cannot be worked out at this r.</source>
        <translation>Die Phasen dieser Formel lassen sich bei diesem r nicht berechnen.</translation>
    </message>
    <message>
        <source>This plot does not apply: it is for the triangular model or a formula, with conserved mass.</source>
        <translation>Dieses Diagramm passt nicht: Es gilt für das Dreiecksmodell oder eine Formel, mit erhaltener Masse.</translation>
    </message>
    <message>
        <source>triangular</source>
        <translation>dreieckig</translation>
    </message>
    <message>
        <source>square</source>
        <translation>quadratisch</translation>
    </message>
    <message>
        <source>The marks are the waves that each lattice is made of.</source>
        <translation>Die Marken sind die Wellen, aus denen jedes Gitter besteht.</translation>
    </message>
    <message>
        <source>wave number k</source>
        <translation>Wellenzahl k</translation>
    </message>
    <message>
        <source>w(k)</source>
        <translation>w(k)</translation>
    </message>
    <message>
        <source>grows</source>
        <translation>wächst</translation>
    </message>
    <message>
        <source>No ripple grows in this liquid.</source>
        <translation>In dieser Flüssigkeit wächst keine Welle.</translation>
    </message>
    <message>
        <source>This plot does not apply: it is for the triangular model.</source>
        <translation>Dieses Diagramm passt nicht: Es gilt für das Dreiecksmodell.</translation>
    </message>
    <message>
        <source>orientation (°)</source>
        <translation>Orientierung (°)</translation>
    </message>
    <message>
        <source>no texture</source>
        <translation>keine Textur</translation>
    </message>
    <message>
        <source>distance r</source>
        <translation>Abstand r</translation>
    </message>
    <message>
        <source>There are no atoms.</source>
        <translation>Es gibt keine Atome.</translation>
    </message>
    <message>
        <source>grain diameter / mean diameter</source>
        <translation>Korndurchmesser / mittlerer Durchmesser</translation>
    </message>
    <message>
        <source>probability density</source>
        <translation>Wahrscheinlichkeitsdichte</translation>
    </message>
    <message>
        <source>Grains: %1.</source>
        <translation>Körner: %1.</translation>
    </message>
    <message>
        <source>Neighbouring grains differ by at least %1°, and small ones by more. A grain has at least %2 atoms.</source>
        <translation>Benachbarte Körner unterscheiden sich um mindestens %1°, kleine um mehr. Ein Korn hat mindestens %2 Atome.</translation>
    </message>
    <message>
        <source>area (%)</source>
        <translation>Fläche (%)</translation>
    </message>
    <message>
        <source>settling</source>
        <translation>Relaxieren</translation>
    </message>
</context>
<context>
    <name>PreferencesText</name>
    <message>
        <source>&amp;Light Theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>&amp;Memory for History…</source>
        <translation>Speicher für den &amp;Verlauf…</translation>
    </message>
    <message>
        <source>Memory for History</source>
        <translation>Speicher für den Verlauf</translation>
    </message>
    <message>
        <source>Megabytes that the timeline and undo may use:</source>
        <translation>Megabyte für Zeitleiste und „Rückgängig“:</translation>
    </message>
    <message>
        <source>&amp;Processor Cores…</source>
        <translation>&amp;Prozessorkerne…</translation>
    </message>
    <message>
        <source>Processor Cores</source>
        <translation>Prozessorkerne</translation>
    </message>
    <message>
        <source>Cores that the solver may use, of %1. Leave one free if you record the screen:</source>
        <translation>Kerne, die der Löser verwenden darf, von %1. Lassen Sie einen frei, wenn Sie den Bildschirm aufnehmen:</translation>
    </message>
</context>
<context>
    <name>Presets</name>
    <message>
        <source>48, as the film prefers</source>
        <translation>48, wie es die Schicht bevorzugt</translation>
    </message>
    <message>
        <source>50, as a compromise</source>
        <translation>50, als Kompromiss</translation>
    </message>
    <message>
        <source>52, like the substrate</source>
        <translation>52, wie das Substrat</translation>
    </message>
    <message>
        <source>A boundary of 4°</source>
        <translation>Eine Korngrenze von 4°</translation>
    </message>
    <message>
        <source>A cold crystal is stretched upwards by 11%, and has a notch. The stress gathers at its two tips, which break one bond after another.</source>
        <translation>Ein kalter Kristall ist senkrecht um 11&#xa0;% gedehnt und hat eine Kerbe. Die Spannung konzentriert sich an ihren beiden Spitzen, wo eine Bindung nach der anderen bricht.</translation>
    </message>
    <message>
        <source>A cold crystal</source>
        <translation>Ein kalter Kristall</translation>
    </message>
    <message>
        <source>A colder liquid</source>
        <translation>Eine kältere Flüssigkeit</translation>
    </message>
    <message>
        <source>A crystal in its liquid</source>
        <translation>Ein Kristall in seiner Flüssigkeit</translation>
    </message>
    <message>
        <source>A crystal in its liquid, at the part of the phase diagram that matches argon under pressure. The marks are argon’s solid and liquid at six temperatures, and the axes at the top and on the right are a linear map onto its units, fitted to them. ψ₀ is negative, so that the crystal is the denser phase.</source>
        <translation>Ein Kristall in seiner Flüssigkeit, in dem Teil des Phasendiagramms, der Argon unter Druck entspricht. Die Markierungen zeigen festes und flüssiges Argon bei sechs Temperaturen; die Achsen oben und rechts sind eine daran angepasste lineare Abbildung auf dessen Einheiten. ψ₀ ist negativ, damit der Kristall die dichtere Phase ist.</translation>
    </message>
    <message>
        <source>A curved boundary pulls inwards, like the skin of a bubble. This is why the grains of a hot metal coarsen.</source>
        <translation>Eine gekrümmte Korngrenze zieht nach innen, wie die Haut einer Seifenblase. Deshalb vergröbern die Körner eines heißen Metalls.</translation>
    </message>
    <message>
        <source>A film grows on a substrate whose atoms are 7.5% closer than its own. It starts flat and squeezed, and then buckles. Each valley lets in a dislocation, which relieves the strain.</source>
        <translation>Eine Schicht wächst auf einem Substrat, dessen Atome 7,5&#xa0;% enger liegen als ihre eigenen. Anfangs ist sie eben und gestaucht, dann wellt sie sich. Durch jedes Tal dringt eine Versetzung ein, die die Verspannung abbaut.</translation>
    </message>
    <message>
        <source>A hill can spread sideways and relax, so it grows faster. The stress gathers in the valleys.</source>
        <translation>Ein Hügel kann sich seitlich ausdehnen und entspannen und wächst daher schneller. Die Spannung konzentriert sich in den Tälern.</translation>
    </message>
    <message>
        <source>A liquid can stay liquid below its freezing point. Find out how large a seed must be to start a crystal, and what cooling does to that size.</source>
        <translation>Eine Flüssigkeit kann unter ihrem Gefrierpunkt flüssig bleiben. Finden Sie heraus, wie groß ein Keim sein muss, damit ein Kristall entsteht, und wie Abkühlen diese Größe ändert.</translation>
    </message>
    <message>
        <source>A liquid under noise</source>
        <translation>Flüssigkeit mit Rauschen</translation>
    </message>
    <message>
        <source>A misfit of 8%</source>
        <translation>Eine Fehlpassung von 8&#xa0;%</translation>
    </message>
    <message>
        <source>A perfect crystal is stretched by 4%, squeezed by 4% and let go. It has no defect that could move, so the stress retraces one curve, whose slope is Young’s modulus.</source>
        <translation>Ein perfekter Kristall wird um 4&#xa0;% gedehnt, um 4&#xa0;% gestaucht und entlastet. Er hat keinen Defekt, der wandern könnte; die Spannung durchläuft daher stets dieselbe Kurve, deren Steigung der Elastizitätsmodul ist.</translation>
    </message>
    <message>
        <source>A perfect crystal</source>
        <translation>Ein perfekter Kristall</translation>
    </message>
    <message>
        <source>A perfect fit</source>
        <translation>Perfekte Passung</translation>
    </message>
    <message>
        <source>A polycrystal is stretched, squeezed and stretched again. Its dislocations move and do not come back, so the curve is a loop. The area of the loop is the work that is lost in each cycle.</source>
        <translation>Ein Polykristall wird gedehnt, gestaucht und wieder gedehnt. Seine Versetzungen wandern und kehren nicht zurück, die Kurve ist daher eine Schleife. Deren Fläche ist die Arbeit, die in jedem Zyklus verloren geht.</translation>
    </message>
    <message>
        <source>A polycrystal settles for a moment, and is then pulled along x. The stress first rises in step with the strain. The curve bends once dislocations move and the boundaries slide.</source>
        <translation>Ein Polykristall relaxiert kurz und wird dann entlang x gezogen. Die Spannung steigt zunächst proportional zur Dehnung. Die Kurve biegt ab, sobald Versetzungen wandern und die Korngrenzen gleiten.</translation>
    </message>
    <message>
        <source>A real sample</source>
        <translation>Eine reale Probe</translation>
    </message>
    <message>
        <source>A round grain sits in a crystal that is turned by 10°. Its boundary is a ring of dislocations, which draws in like a soap bubble until they cancel, and a perfect crystal is left.</source>
        <translation>Ein rundes Korn liegt in einem um 10° gedrehten Kristall. Seine Grenze ist ein Ring aus Versetzungen, der sich wie eine Seifenblase zusammenzieht, bis sie sich auslöschen und ein perfekter Kristall zurückbleibt.</translation>
    </message>
    <message>
        <source>A small seed</source>
        <translation>Ein kleiner Keim</translation>
    </message>
    <message>
        <source>A smaller misfit</source>
        <translation>Eine kleinere Fehlpassung</translation>
    </message>
    <message>
        <source>A supercooled liquid</source>
        <translation>Eine unterkühlte Flüssigkeit</translation>
    </message>
    <message>
        <source>About half of the strain stays. This is plastic, and it is why a paper clip stays bent.</source>
        <translation>Etwa die Hälfte der Dehnung bleibt. Das ist plastische Verformung, und deshalb bleibt eine Büroklammer verbogen.</translation>
    </message>
    <message>
        <source>About half</source>
        <translation>Etwa die Hälfte</translation>
    </message>
    <message>
        <source>Add some mass</source>
        <translation>Masse hinzufügen</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Die gesamte</translation>
    </message>
    <message>
        <source>Argon’s melting line</source>
        <translation>Schmelzkurve von Argon</translation>
    </message>
    <message>
        <source>At each ⊥, extra rows of atoms end. They lie on the side of its stem. Look along the slanting rows to find them.</source>
        <translation>An jedem ⊥ enden eingeschobene Atomreihen. Sie liegen auf der Seite, zu der sein Stiel zeigt. Blicken Sie die schrägen Reihen entlang, um sie zu finden.</translation>
    </message>
    <message>
        <source>At the same height</source>
        <translation>Bei derselben Höhe</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>Boundaries cost energy</source>
        <translation>Korngrenzen kosten Energie</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Gebrochen</translation>
    </message>
    <message>
        <source>Change the misfit of the substrate in the scene list, and run again.</source>
        <translation>Ändern Sie in der Szenenliste die Fehlpassung des Substrats, und starten Sie erneut.</translation>
    </message>
    <message>
        <source>Choose shear loading with a small strain rate, and watch the boundaries move.</source>
        <translation>Wählen Sie die Belastung „Scherung“ mit kleiner Dehnrate, und beobachten Sie, wie die Korngrenzen wandern.</translation>
    </message>
    <message>
        <source>Choose the spectral method under the numerics, and compare the time step.</source>
        <translation>Wählen Sie unter „Mehr“ den Löser „Spektral“, und vergleichen Sie den Zeitschritt.</translation>
    </message>
    <message>
        <source>Coexistence and the lever rule</source>
        <translation>Koexistenz und Hebelgesetz</translation>
    </message>
    <message>
        <source>Coexistence</source>
        <translation>Koexistenz</translation>
    </message>
    <message>
        <source>Compare it with Elastic crystal, which has no loop.</source>
        <translation>Vergleichen Sie mit „Elastischer Kristall“: Dort gibt es keine Schleife.</translation>
    </message>
    <message>
        <source>Compare it with Epitaxy, whose substrate is rigid.</source>
        <translation>Vergleichen Sie mit „Epitaxie“: Dort ist das Substrat starr.</translation>
    </message>
    <message>
        <source>Compare the curve with that of Tensile test, which stretches the whole box.</source>
        <translation>Vergleichen Sie die Kurve mit der aus „Zugversuch“, wo die ganze Box gedehnt wird.</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Riss</translation>
    </message>
    <message>
        <source>Crystal growth</source>
        <translation>Kristallwachstum</translation>
    </message>
    <message>
        <source>Crystals grow under the paper’s own scheme: Euler steps of 0.05, with a filter on short waves. The default solver gives nearly the same picture with far fewer steps.</source>
        <translation>Kristalle wachsen nach dem Verfahren des Artikels: Euler-Schritte von 0,05, mit einem Filter für kurze Wellen. Der Standardlöser liefert fast dasselbe Bild mit weit weniger Schritten.</translation>
    </message>
    <message>
        <source>Cut a notch along the pull. Does it run?</source>
        <translation>Schneiden Sie eine Kerbe in Zugrichtung. Läuft sie weiter?</translation>
    </message>
    <message>
        <source>Cut a notch into the sample while it is being pulled.</source>
        <translation>Schneiden Sie eine Kerbe in die Probe, während sie gezogen wird.</translation>
    </message>
    <message>
        <source>Cut a second notch. Do the cracks meet, or avoid each other?</source>
        <translation>Schneiden Sie eine zweite Kerbe. Treffen sich die Risse, oder weichen sie einander aus?</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defekte</translation>
    </message>
    <message>
        <source>Dislocation pair</source>
        <translation>Versetzungspaar</translation>
    </message>
    <message>
        <source>Dislocations come in</source>
        <translation>Versetzungen dringen ein</translation>
    </message>
    <message>
        <source>Draw a line probe through the site, and watch the missing peak return.</source>
        <translation>Ziehen Sie mit der Sonde eine Linie durch den Gitterplatz, und beobachten Sie, wie das fehlende Maximum zurückkehrt.</translation>
    </message>
    <message>
        <source>Each bond that breaks hands its load to the next. The energy that is released pays for the new surface, as Griffith saw.</source>
        <translation>Jede Bindung, die bricht, gibt ihre Last an die nächste weiter. Die frei werdende Energie deckt die Kosten der neuen Oberfläche, wie Griffith erkannte.</translation>
    </message>
    <message>
        <source>Each of those dislocations adds to the free energy.</source>
        <translation>Jede dieser Versetzungen erhöht die freie Energie.</translation>
    </message>
    <message>
        <source>Eight</source>
        <translation>Acht</translation>
    </message>
    <message>
        <source>Elastic crystal</source>
        <translation>Elastischer Kristall</translation>
    </message>
    <message>
        <source>Elastic, plastic, broken</source>
        <translation>Elastisch, plastisch, gebrochen</translation>
    </message>
    <message>
        <source>Epitaxy</source>
        <translation>Epitaxie</translation>
    </message>
    <message>
        <source>Every atom here has six neighbours, and every row runs straight through the box. Real crystals are never so tidy, and their defects decide how strong they are.</source>
        <translation>Jedes Atom hat hier sechs Nachbarn, und jede Reihe läuft gerade durch die Box. Reale Kristalle sind nie so ordentlich, und ihre Defekte entscheiden über ihre Festigkeit.</translation>
    </message>
    <message>
        <source>Fifty-two</source>
        <translation>Zweiundfünfzig</translation>
    </message>
    <message>
        <source>Fill the whole box</source>
        <translation>Die ganze Box füllen</translation>
    </message>
    <message>
        <source>Film on a soft substrate</source>
        <translation>Schicht auf weichem Substrat</translation>
    </message>
    <message>
        <source>Find the strain that is left when the stress passes through zero.</source>
        <translation>Bestimmen Sie die Dehnung, die beim Nulldurchgang der Spannung zurückbleibt.</translation>
    </message>
    <message>
        <source>Form hills and valleys</source>
        <translation>Hügel und Täler bilden</translation>
    </message>
    <message>
        <source>Four</source>
        <translation>Vier</translation>
    </message>
    <message>
        <source>Four. They lie a/θ apart, for atoms a apart and an angle θ in radians. This is Frank’s formula.</source>
        <translation>Vier. Ihr Abstand ist a/θ, mit dem Atomabstand a und dem Winkel θ im Bogenmaß. Das ist die Frank-Formel.</translation>
    </message>
    <message>
        <source>Give it a flaw</source>
        <translation>Eine Schwachstelle</translation>
    </message>
    <message>
        <source>Give it a start</source>
        <translation>Den Anfang machen</translation>
    </message>
    <message>
        <source>Grain boundaries and dislocations</source>
        <translation>Korngrenzen und Versetzungen</translation>
    </message>
    <message>
        <source>Grain boundary</source>
        <translation>Korngrenze</translation>
    </message>
    <message>
        <source>Grain growth</source>
        <translation>Kornwachstum</translation>
    </message>
    <message>
        <source>Grow a crystal on one that does not quite fit it, as the makers of lasers and chips do. See how thick the film can get before dislocations spoil it.</source>
        <translation>Lassen Sie einen Kristall auf einem anderen wachsen, der nicht ganz zu ihm passt, wie bei der Herstellung von Lasern und Chips. Sehen Sie, wie dick die Schicht werden kann, bevor Versetzungen sie verderben.</translation>
    </message>
    <message>
        <source>Grow</source>
        <translation>Wachsen</translation>
    </message>
    <message>
        <source>Grow, and then stop</source>
        <translation>Wachsen und dann aufhören</translation>
    </message>
    <message>
        <source>Heal</source>
        <translation>Ausheilen</translation>
    </message>
    <message>
        <source>Here are two at 8°, about to grow together.</source>
        <translation>Hier sind zwei Kristalle unter 8°, kurz bevor sie zusammenwachsen.</translation>
    </message>
    <message>
        <source>Here is a seed of seven atoms.</source>
        <translation>Hier ist ein Keim aus sieben Atomen.</translation>
    </message>
    <message>
        <source>Here is fresh liquid, with faint noise and no seed. Lower r to about −0.4, past the dashed line, which is called the spinodal.</source>
        <translation>Hier ist frische Flüssigkeit, mit schwachem Rauschen und ohne Keim. Senken Sie r auf etwa −0,4, über die gestrichelte Linie hinweg, die Spinodale heißt.</translation>
    </message>
    <message>
        <source>Here the atoms are blurred out. The crystal is at −0.317 and the liquid at −0.379, so the solid is the denser. As it grew, it drew mass from the liquid, until that was too thin to freeze. (The paper, and most presets, flip the sign of ψ. The physics is the same, but atoms are then minima.)</source>
        <translation>Hier sind die Atome herausgemittelt. Der Kristall liegt bei −0,317 und die Flüssigkeit bei −0,379, der Festkörper ist also dichter. Beim Wachsen hat er der Flüssigkeit Masse entzogen, bis sie zu dünn zum Erstarren war. (Der Artikel und die meisten Vorlagen kehren das Vorzeichen von ψ um. Die Physik ist dieselbe, aber Atome sind dann Minima.)</translation>
    </message>
    <message>
        <source>How many dislocations will each boundary have?</source>
        <translation>Wie viele Versetzungen wird jede Korngrenze haben?</translation>
    </message>
    <message>
        <source>How many will each of the film’s first rows have?</source>
        <translation>Wie viele Atome wird jede der ersten Reihen der Schicht haben?</translation>
    </message>
    <message>
        <source>How many would free this film of its strain?</source>
        <translation>Wie viele wären nötig, um diese Schicht ganz zu entspannen?</translation>
    </message>
    <message>
        <source>How much strain will be left?</source>
        <translation>Wie viel Dehnung wird zurückbleiben?</translation>
    </message>
    <message>
        <source>How will it compare with the perfect crystal?</source>
        <translation>Wie wird er im Vergleich zum perfekten Kristall abschneiden?</translation>
    </message>
    <message>
        <source>In a thicker film</source>
        <translation>In einer dickeren Schicht</translation>
    </message>
    <message>
        <source>In a thinner film</source>
        <translation>In einer dünneren Schicht</translation>
    </message>
    <message>
        <source>In each core, one atom has five neighbours and one has seven.</source>
        <translation>In jedem Kern hat ein Atom fünf Nachbarn und eines sieben.</translation>
    </message>
    <message>
        <source>Insert pairs of your own with the dislocation tool.</source>
        <translation>Fügen Sie mit dem Werkzeug „Versetzungen“ eigene Paare ein.</translation>
    </message>
    <message>
        <source>It melts. So small a crystal is nearly all surface, and surface costs energy.</source>
        <translation>Er schmilzt. Ein so kleiner Kristall besteht fast nur aus Oberfläche, und Oberfläche kostet Energie.</translation>
    </message>
    <message>
        <source>It stops at about half of the box. Crystal and liquid now coexist, and neither gains on the other.</source>
        <translation>Er hört bei etwa der halben Box auf. Kristall und Flüssigkeit koexistieren jetzt, und keine Phase wächst auf Kosten der anderen.</translation>
    </message>
    <message>
        <source>It will grow</source>
        <translation>Es wächst</translation>
    </message>
    <message>
        <source>It will shrink and vanish</source>
        <translation>Es schrumpft und verschwindet</translation>
    </message>
    <message>
        <source>It will stay as it is</source>
        <translation>Es bleibt, wie es ist</translation>
    </message>
    <message>
        <source>It will take less</source>
        <translation>Er hält weniger aus</translation>
    </message>
    <message>
        <source>It will take more stress</source>
        <translation>Er hält mehr Spannung aus</translation>
    </message>
    <message>
        <source>It will take the same</source>
        <translation>Er hält gleich viel aus</translation>
    </message>
    <message>
        <source>Its boundary is a ring of dislocations.</source>
        <translation>Seine Grenze ist ein Ring aus Versetzungen.</translation>
    </message>
    <message>
        <source>Keep pulling. How far can a perfect crystal stretch?</source>
        <translation>Ziehen Sie weiter. Wie weit lässt sich ein perfekter Kristall dehnen?</translation>
    </message>
    <message>
        <source>Last, a substrate of 50 atoms: a misfit of 4%.</source>
        <translation>Zuletzt ein Substrat mit 50 Atomen: eine Fehlpassung von 4&#xa0;%.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Let it go again</source>
        <translation>Wieder entlasten</translation>
    </message>
    <message>
        <source>Let it go</source>
        <translation>Entlasten</translation>
    </message>
    <message>
        <source>Let it grow</source>
        <translation>Wachsen lassen</translation>
    </message>
    <message>
        <source>Load cycle</source>
        <translation>Lastzyklus</translation>
    </message>
    <message>
        <source>Lower r further, until the liquid freezes and the ring breaks into spots.</source>
        <translation>Senken Sie r weiter, bis die Flüssigkeit erstarrt und der Ring in Reflexe zerfällt.</translation>
    </message>
    <message>
        <source>Lower r. Is a colder crystal stiffer?</source>
        <translation>Senken Sie r. Ist ein kälterer Kristall steifer?</translation>
    </message>
    <message>
        <source>Make a bicrystal at another angle with File ▸ New, and count again.</source>
        <translation>Erzeugen Sie mit Datei ▸ Neu einen Bikristall mit anderem Winkel, und zählen Sie erneut.</translation>
    </message>
    <message>
        <source>Make a grain</source>
        <translation>Ein Korn erzeugen</translation>
    </message>
    <message>
        <source>Make the strain rate negative: the curve comes back along another path.</source>
        <translation>Machen Sie die Dehnrate negativ: Die Kurve kehrt auf einem anderen Weg zurück.</translation>
    </message>
    <message>
        <source>Mechanics</source>
        <translation>Mechanik</translation>
    </message>
    <message>
        <source>Meet and cancel</source>
        <translation>Sich treffen und auslöschen</translation>
    </message>
    <message>
        <source>Meet the dislocation, see the stress round it, and find that the boundary between two grains is a row of them.</source>
        <translation>Lernen Sie die Versetzung kennen, sehen Sie die Spannung um sie herum, und entdecken Sie, dass die Grenze zwischen zwei Körnern eine Reihe von Versetzungen ist.</translation>
    </message>
    <message>
        <source>Melt again</source>
        <translation>Wieder schmelzen</translation>
    </message>
    <message>
        <source>Melt it</source>
        <translation>Schmelzen lassen</translation>
    </message>
    <message>
        <source>Melt</source>
        <translation>Schmelzen</translation>
    </message>
    <message>
        <source>Most metals are made of many grains. Here is such a polycrystal, of the same material. Each ⊥ marks a dislocation, where rows of atoms end.</source>
        <translation>Die meisten Metalle bestehen aus vielen Körnern. Hier ist ein solcher Polykristall aus demselben Material. Jedes ⊥ markiert eine Versetzung, an der Atomreihen enden.</translation>
    </message>
    <message>
        <source>Most rows join up. All of the mismatch gathers in two dislocations in each boundary.</source>
        <translation>Die meisten Reihen finden Anschluss. Der ganze Versatz sammelt sich in zwei Versetzungen je Korngrenze.</translation>
    </message>
    <message>
        <source>Move apart</source>
        <translation>Auseinanderlaufen</translation>
    </message>
    <message>
        <source>Move ψ₀ within the coexistence band: the amounts change, and the two densities do not.</source>
        <translation>Verschieben Sie ψ₀ innerhalb des Koexistenzbands: Die Mengen ändern sich, die beiden Dichten nicht.</translation>
    </message>
    <message>
        <source>Move ψ₀, and watch the crystal gain or lose one period at a time.</source>
        <translation>Verschieben Sie ψ₀, und beobachten Sie, wie der Kristall Periode um Periode wächst oder schrumpft.</translation>
    </message>
    <message>
        <source>Near ψ₀ = 0, stripes have less energy than atoms. They grow out of noise as a maze, which slowly straightens as its defects meet and cancel.</source>
        <translation>Nahe ψ₀ = 0 haben Streifen eine geringere Energie als Atome. Sie wachsen als Labyrinth aus dem Rauschen, das sich langsam begradigt, während seine Defekte sich treffen und auslöschen.</translation>
    </message>
    <message>
        <source>No barrier at all</source>
        <translation>Ganz ohne Barriere</translation>
    </message>
    <message>
        <source>No, it will calm down</source>
        <translation>Nein, sie beruhigt sich wieder</translation>
    </message>
    <message>
        <source>No, it will stay longer</source>
        <translation>Nein, er bleibt verlängert</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>None. The curve comes back along itself, since every atom has kept its neighbours. This is elastic.</source>
        <translation>Keine. Die Kurve läuft in sich selbst zurück, denn jedes Atom hat seine Nachbarn behalten. Das ist elastische Verformung.</translation>
    </message>
    <message>
        <source>Now a flat substrate (orange) spans the box, with 48 atoms in a row: just what the film would choose. A reservoir (green) keeps the liquid fresh.</source>
        <translation>Jetzt überspannt ein ebenes Substrat (orange) die Box, mit 48 Atomen je Reihe: genau so vielen, wie die Schicht selbst wählen würde. Ein Reservoir (grün) frischt die Flüssigkeit auf.</translation>
    </message>
    <message>
        <source>Now two crystals, turned 4° from each other, grow together. They meet in the middle, and again at the edges of the box.</source>
        <translation>Jetzt wachsen zwei um 4° gegeneinander gedrehte Kristalle zusammen. Sie treffen sich in der Mitte und noch einmal an den Rändern der Box.</translation>
    </message>
    <message>
        <source>Now we ease off, until the stress is gone.</source>
        <translation>Jetzt entlasten wir, bis die Spannung verschwunden ist.</translation>
    </message>
    <message>
        <source>Nucleation and the critical seed</source>
        <translation>Keimbildung und kritischer Keim</translation>
    </message>
    <message>
        <source>On a line, a crystal is a wave. One grows from a seed and pushes mass out into the liquid, until the two coexist.</source>
        <translation>Auf einer Linie ist ein Kristall eine Welle. Er wächst aus einem Keim und drängt Masse in die Flüssigkeit, bis beide koexistieren.</translation>
    </message>
    <message>
        <source>Once it has settled at a higher ψ₀, what will have changed?</source>
        <translation>Was wird sich geändert haben, wenn sich bei höherem ψ₀ das Gleichgewicht eingestellt hat?</translation>
    </message>
    <message>
        <source>Once more we ease off, until the stress is gone.</source>
        <translation>Wieder entlasten wir, bis die Spannung verschwunden ist.</translation>
    </message>
    <message>
        <source>One atom is taken out of a perfect crystal. The field is an average over many hops, so the hole does not jump: it fills in, and spreads as a cloud in the density on the right.</source>
        <translation>Aus einem perfekten Kristall wird ein Atom entfernt. Das Feld ist ein Mittel über viele Sprünge, daher springt das Loch nicht: Es füllt sich auf und breitet sich als Wolke in der Dichte rechts aus.</translation>
    </message>
    <message>
        <source>One dimension</source>
        <translation>Eine Dimension</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Eine</translation>
    </message>
    <message>
        <source>Outside the band, one phase fills the box. Inside it, r sets the two densities, and ψ₀ sets the two amounts.</source>
        <translation>Außerhalb des Bands füllt eine Phase die Box. Innerhalb bestimmt r die beiden Dichten und ψ₀ die beiden Mengen.</translation>
    </message>
    <message>
        <source>Paint a crystal. Without conservation of mass, do its atoms last?</source>
        <translation>Zeichnen Sie einen Kristall. Haben seine Atome ohne Massenerhaltung Bestand?</translation>
    </message>
    <message>
        <source>Paint a large seed at 30° into the crystal. Does it last longer?</source>
        <translation>Zeichnen Sie einen großen Keim unter 30° in den Kristall. Hält er sich länger?</translation>
    </message>
    <message>
        <source>Paint a second, small seed. Which of the two survives?</source>
        <translation>Zeichnen Sie einen zweiten, kleinen Keim. Welcher der beiden überlebt?</translation>
    </message>
    <message>
        <source>Paint seeds of your own in the liquid.</source>
        <translation>Zeichnen Sie eigene Keime in die Flüssigkeit.</translation>
    </message>
    <message>
        <source>Past the spinodal, the faintest ripple grows. Crystals start everywhere at once, and make many small grains.</source>
        <translation>Jenseits der Spinodale wächst schon die schwächste Störung an. Überall zugleich entstehen Kristalle und bilden viele kleine Körner.</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Press K at three temperatures, to draw the band from your own points.</source>
        <translation>Drücken Sie bei drei Temperaturen K, um das Band aus eigenen Messpunkten zu zeichnen.</translation>
    </message>
    <message>
        <source>Pull a perfect crystal</source>
        <translation>Am perfekten Kristall ziehen</translation>
    </message>
    <message>
        <source>Pull it</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Pull three samples. One springs back, one stays stretched, and one cracks. The difference lies in their defects.</source>
        <translation>Ziehen Sie an drei Proben. Eine federt zurück, eine bleibt gedehnt, und eine reißt. Der Unterschied liegt in ihren Defekten.</translation>
    </message>
    <message>
        <source>Pulled by grips</source>
        <translation>Zug mit Einspannungen</translation>
    </message>
    <message>
        <source>Push it back</source>
        <translation>Zurückdrücken</translation>
    </message>
    <message>
        <source>Raise r above zero, and the rolls die away.</source>
        <translation>Erhöhen Sie r über null, und die Rollen klingen ab.</translation>
    </message>
    <message>
        <source>Raise r above −0.25, where the two phases can no longer coexist.</source>
        <translation>Erhöhen Sie r über −0,25, wo die beiden Phasen nicht mehr koexistieren können.</translation>
    </message>
    <message>
        <source>Raise r₁ to 0.4, and watch the squares turn into triangles.</source>
        <translation>Erhöhen Sie r₁ auf 0,4, und beobachten Sie, wie aus den Quadraten Dreiecke werden.</translation>
    </message>
    <message>
        <source>Raise the time step to 0.1, beyond the limit of stability. The run pauses, and says why.</source>
        <translation>Erhöhen Sie den Zeitschritt auf 0,1, über die Stabilitätsgrenze hinaus. Der Lauf hält an und nennt den Grund.</translation>
    </message>
    <message>
        <source>Raise ψ₀ to 0.2, and watch the stripes break up into atoms.</source>
        <translation>Erhöhen Sie ψ₀ auf 0,2, und beobachten Sie, wie die Streifen in Atome zerfallen.</translation>
    </message>
    <message>
        <source>Raise ψ₀ to 0.3 early on. Can noise still start a crystal?</source>
        <translation>Erhöhen Sie ψ₀ früh auf 0,3. Kann aus dem Rauschen noch ein Kristall entstehen?</translation>
    </message>
    <message>
        <source>Raise ψ₀, and watch the peak of S(k) sink.</source>
        <translation>Erhöhen Sie ψ₀, und beobachten Sie, wie der Peak von S(k) sinkt.</translation>
    </message>
    <message>
        <source>Remove more atoms with the vacancy tool.</source>
        <translation>Entfernen Sie mit dem Werkzeug „Leerstelle“ weitere Atome.</translation>
    </message>
    <message>
        <source>Reset, and pull four times as fast. Is the sample stronger?</source>
        <translation>Wählen Sie „Zurücksetzen“, und ziehen Sie viermal so schnell. Ist die Probe fester?</translation>
    </message>
    <message>
        <source>Reset, and step through the moment at which the rows slide.</source>
        <translation>Wählen Sie „Zurücksetzen“, und verfolgen Sie schrittweise den Moment, in dem die Reihen gleiten.</translation>
    </message>
    <message>
        <source>Run across the crystal</source>
        <translation>Quer durch den Kristall laufen</translation>
    </message>
    <message>
        <source>Second-hand data, from github.com/emiWilson/Van-der-Waals-Phase-Field-Crystal</source>
        <translation>Daten aus zweiter Hand, von github.com/emiWilson/Van-der-Waals-Phase-Field-Crystal</translation>
    </message>
    <message>
        <source>Seeds of noise</source>
        <translation>Keime aus Rauschen</translation>
    </message>
    <message>
        <source>Set the strain rate to zero, and watch the stress relax.</source>
        <translation>Setzen Sie die Dehnrate auf null, und beobachten Sie, wie die Spannung relaxiert.</translation>
    </message>
    <message>
        <source>Set ψ₀ to 0.4 and reset, to get droplets in place of a maze.</source>
        <translation>Setzen Sie ψ₀ auf 0,4 und wählen Sie „Zurücksetzen“, um Tröpfchen statt eines Labyrinths zu erhalten.</translation>
    </message>
    <message>
        <source>Shear the crystal. One sign of the strain rate pulls the pair apart.</source>
        <translation>Scheren Sie den Kristall. Eines der beiden Vorzeichen der Dehnrate zieht das Paar auseinander.</translation>
    </message>
    <message>
        <source>Shrinking grain</source>
        <translation>Schrumpfendes Korn</translation>
    </message>
    <message>
        <source>Six small patches of random noise hardly show at first. In each, waves as long as the atomic spacing grow slowly, until they lock into a crystal. This is how the paper starts its crystals.</source>
        <translation>Sechs kleine Flecken aus Rauschen sind anfangs kaum zu sehen. In jedem wachsen langsam Wellen von der Länge des Atomabstands an, bis sie zu einem Kristall einrasten. So lässt der Artikel seine Kristalle entstehen.</translation>
    </message>
    <message>
        <source>Spinodal decomposition</source>
        <translation>Spinodale Entmischung</translation>
    </message>
    <message>
        <source>Square crystals</source>
        <translation>Quadratgitter</translation>
    </message>
    <message>
        <source>Square to triangular</source>
        <translation>Vom Quadrat- zum Dreiecksgitter</translation>
    </message>
    <message>
        <source>Stay as it is</source>
        <translation>Unverändert bleiben</translation>
    </message>
    <message>
        <source>Stay flat</source>
        <translation>Eben bleiben</translation>
    </message>
    <message>
        <source>Stay put</source>
        <translation>An Ort und Stelle bleiben</translation>
    </message>
    <message>
        <source>Strain is how much longer the sample has become, and stress is the force that this takes. Set a positive strain rate, to stretch the crystal upwards by 3%.</source>
        <translation>Die Dehnung gibt an, um wie viel die Probe länger geworden ist, die Spannung, welche Kraft das erfordert. Stellen Sie eine positive Dehnrate ein, um den Kristall senkrecht um 3&#xa0;% zu dehnen.</translation>
    </message>
    <message>
        <source>Strained films</source>
        <translation>Verspannte Schichten</translation>
    </message>
    <message>
        <source>Stripes</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>Swift–Hohenberg</source>
        <translation>Swift–Hohenberg</translation>
    </message>
    <message>
        <source>Switch to the diffraction view: each grain gives four spots on each of two rings.</source>
        <translation>Wechseln Sie zur Ansicht „Beugung“: Jedes Korn ergibt je vier Reflexe auf zwei Ringen.</translation>
    </message>
    <message>
        <source>Switch to the orientation view to see each grain in its own colour.</source>
        <translation>Wechseln Sie zur Ansicht „Kornorientierung“, um jedes Korn in seiner eigenen Farbe zu sehen.</translation>
    </message>
    <message>
        <source>Switch to the orientation view to see the domains.</source>
        <translation>Wechseln Sie zur Ansicht „Kornorientierung“, um die Domänen zu sehen.</translation>
    </message>
    <message>
        <source>Switch to the orientation view to see the two kinds.</source>
        <translation>Wechseln Sie zur Ansicht „Kornorientierung“, um die beiden Sorten zu sehen.</translation>
    </message>
    <message>
        <source>Switch to the orientation view: the grain turns as it shrinks.</source>
        <translation>Wechseln Sie zur Ansicht „Kornorientierung“: Das Korn dreht sich beim Schrumpfen.</translation>
    </message>
    <message>
        <source>Switch to the view of the stress σxx, and watch the dislocations relieve it.</source>
        <translation>Wechseln Sie zur Ansicht „Spannung entlang x“ (σxx), und beobachten Sie, wie die Versetzungen die Spannung abbauen.</translation>
    </message>
    <message>
        <source>Switch to the view of the stress σxx: the substrate takes up some of the strain.</source>
        <translation>Wechseln Sie zur Ansicht „Spannung entlang x“ (σxx): Das Substrat nimmt einen Teil der Dehnung auf.</translation>
    </message>
    <message>
        <source>Switch to the view of the stress σyy to see it gather at the tips.</source>
        <translation>Wechseln Sie zur Ansicht „Spannung entlang y“ (σyy), um zu sehen, wie sie sich an den Spitzen konzentriert.</translation>
    </message>
    <message>
        <source>Take the notch tool, and draw a level cut about ten atoms long.</source>
        <translation>Wählen Sie das Werkzeug „Kerbe“, und ziehen Sie einen waagerechten Schnitt von etwa zehn Atomen Länge.</translation>
    </message>
    <message>
        <source>Take the seed tool, and click in the liquid. If the seed melts, give the tool a larger radius and try again.</source>
        <translation>Wählen Sie das Werkzeug „Keim“, und klicken Sie in die Flüssigkeit. Falls der Keim schmilzt, geben Sie dem Werkzeug einen größeren Radius und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Tensile test</source>
        <translation>Zugversuch</translation>
    </message>
    <message>
        <source>The amount of each phase</source>
        <translation>Die Menge jeder Phase</translation>
    </message>
    <message>
        <source>The common tangent</source>
        <translation>Die gemeinsame Tangente</translation>
    </message>
    <message>
        <source>The critical size</source>
        <translation>Die kritische Größe</translation>
    </message>
    <message>
        <source>The crystal copies the rows of the substrate. This is epitaxy.</source>
        <translation>Der Kristall übernimmt die Reihen des Substrats. Das ist Epitaxie.</translation>
    </message>
    <message>
        <source>The curve bends over: the sample yields. Dislocations move, and let the atoms change their neighbours.</source>
        <translation>Die Kurve biegt ab: Die Probe fließt. Versetzungen wandern und lassen die Atome ihre Nachbarn wechseln.</translation>
    </message>
    <message>
        <source>The curve makes a loop. Its area is work that was lost: a paper clip gets warm when you bend it to and fro.</source>
        <translation>Die Kurve bildet eine Schleife. Ihre Fläche ist verlorene Arbeit: Eine Büroklammer wird warm, wenn man sie hin und her biegt.</translation>
    </message>
    <message>
        <source>The density of each phase</source>
        <translation>Die Dichte jeder Phase</translation>
    </message>
    <message>
        <source>The film copies the substrate, and so is squeezed. Each new layer stores more elastic energy.</source>
        <translation>Die Schicht übernimmt das Kristallgitter des Substrats und ist daher gestaucht. Jede neue Lage speichert weitere elastische Energie.</translation>
    </message>
    <message>
        <source>The film grows flat, layer by layer, with no defect.</source>
        <translation>Die Schicht wächst eben, Lage für Lage, ohne Defekt.</translation>
    </message>
    <message>
        <source>The lever rule</source>
        <translation>Das Hebelgesetz</translation>
    </message>
    <message>
        <source>The load that the cut bonds carried must now go round the notch.</source>
        <translation>Die Last, die die durchtrennten Bindungen getragen haben, muss nun um die Kerbe herumgeleitet werden.</translation>
    </message>
    <message>
        <source>The paper’s Method II</source>
        <translation>Methode II des Artikels</translation>
    </message>
    <message>
        <source>The paper’s set-up for epitaxy. The substrate is the same material with a wave number q(x) that is 7.5% larger, so it can bend. A reservoir (green) moves up ahead of the film and feeds it.</source>
        <translation>Der Aufbau des Artikels zur Epitaxie. Das Substrat besteht aus demselben Material mit einer um 7,5&#xa0;% größeren Wellenzahl q(x) und kann sich daher verbiegen. Ein Reservoir (grün) wandert vor der Schicht nach oben und speist sie.</translation>
    </message>
    <message>
        <source>The paper’s tensile test. A polycrystal lies between two margins of liquid. Its ends are pinned by grips (orange), which then move apart while their force is measured.</source>
        <translation>Der Zugversuch des Artikels. Ein Polykristall liegt zwischen zwei Flüssigkeitsrändern. Seine Enden werden von Einspannungen (orange) gehalten, die dann auseinanderfahren, während ihre Kraft gemessen wird.</translation>
    </message>
    <message>
        <source>The picture shows the density ψ, as a deviation from a reference, so it may be negative. It is flat in the liquid, and each peak in the crystal is an atom. Two numbers set the state: the temperature r, and the mean density ψ₀. The box is closed, so ψ₀ cannot change by itself.</source>
        <translation>Das Bild zeigt die Dichte ψ als Abweichung von einem Bezugswert; sie kann also negativ sein. In der Flüssigkeit ist sie konstant, im Kristall ist jedes Maximum ein Atom. Zwei Zahlen legen den Zustand fest: die Temperatur r und die mittlere Dichte ψ₀. Die Box ist geschlossen, ψ₀ kann sich also nicht von selbst ändern.</translation>
    </message>
    <message>
        <source>The ripples die away. The liquid is metastable: a barrier lies between it and the crystal.</source>
        <translation>Die Störungen klingen ab. Die Flüssigkeit ist metastabil: Zwischen ihr und dem Kristall liegt eine Barriere.</translation>
    </message>
    <message>
        <source>The same free energy, with no conservation of mass, describes rolls in a layer of fluid that is heated from below. Here they spread from three points as targets, and collide.</source>
        <translation>Dieselbe freie Energie beschreibt ohne Massenerhaltung die Konvektionsrollen in einer von unten geheizten Flüssigkeitsschicht. Hier breiten sie sich von drei Punkten als konzentrische Ringe aus und stoßen zusammen.</translation>
    </message>
    <message>
        <source>The stress rises in step with the strain. This is Hooke’s law, and the slope is Young’s modulus.</source>
        <translation>Die Spannung steigt proportional zur Dehnung. Das ist das Hookesche Gesetz, und die Steigung ist der Elastizitätsmodul.</translation>
    </message>
    <message>
        <source>The surface buckles</source>
        <translation>Die Oberfläche wellt sich</translation>
    </message>
    <message>
        <source>The third sample is a perfect crystal again, but much colder. We stretch it by 12%.</source>
        <translation>Die dritte Probe ist wieder ein perfekter Kristall, aber viel kälter. Wir dehnen ihn um 12&#xa0;%.</translation>
    </message>
    <message>
        <source>The two-mode model favours a second wavelength too, that of a square’s diagonal. Its crystals are square, and so are their grains and dislocations.</source>
        <translation>Das Zweimodenmodell begünstigt zusätzlich eine zweite Wellenlänge, die zur Diagonale eines Quadrats gehört. Seine Kristalle haben ein Quadratgitter, und das prägt auch ihre Körner und Versetzungen.</translation>
    </message>
    <message>
        <source>The view shows the stress along the film. Blue is compression.</source>
        <translation>Die Ansicht zeigt die Spannung entlang der Schicht. Blau ist Druck.</translation>
    </message>
    <message>
        <source>Thermal noise stirs a liquid. It has no lattice, but it already prefers one distance between atoms, so its diffraction pattern is a ring. As it cools, the ring sharpens.</source>
        <translation>Thermisches Rauschen hält eine Flüssigkeit in Bewegung. Sie hat kein Kristallgitter, bevorzugt aber schon einen bestimmten Atomabstand; ihr Beugungsbild ist daher ein Ring. Beim Abkühlen wird er schärfer.</translation>
    </message>
    <message>
        <source>They feel each other</source>
        <translation>Sie spüren einander</translation>
    </message>
    <message>
        <source>They glide together along their row, and leave a perfect crystal.</source>
        <translation>Sie gleiten entlang ihrer Reihe aufeinander zu und hinterlassen einen perfekten Kristall.</translation>
    </message>
    <message>
        <source>They grow. Cooling raises the gain Δ, so the critical radius γ/Δ shrinks.</source>
        <translation>Sie wachsen. Abkühlen erhöht den Gewinn Δ, der kritische Radius γ/Δ wird also kleiner.</translation>
    </message>
    <message>
        <source>This is the stress along the pull. It gathers at the two tips.</source>
        <translation>Dies ist die Spannung in Zugrichtung. Sie konzentriert sich an den beiden Spitzen.</translation>
    </message>
    <message>
        <source>This is the stress along x. The extra rows squeeze the crystal on their side (blue), and leave it stretched on the other (red). The two dislocations are opposite.</source>
        <translation>Dies ist die Spannung entlang x. Die eingeschobenen Reihen stauchen den Kristall auf ihrer Seite (blau); auf der anderen ist er gedehnt (rot). Die beiden Versetzungen haben entgegengesetzte Vorzeichen.</translation>
    </message>
    <message>
        <source>This liquid is cold enough to freeze.</source>
        <translation>Diese Flüssigkeit ist kalt genug, um zu erstarren.</translation>
    </message>
    <message>
        <source>This liquid is supercooled, and waits for something to grow on. Take the substrate tool, and draw a line across it.</source>
        <translation>Diese Flüssigkeit ist unterkühlt und wartet auf etwas, worauf ein Kristall wachsen kann. Wählen Sie das Werkzeug „Substrat“, und ziehen Sie eine Linie quer hindurch.</translation>
    </message>
    <message>
        <source>This model has no stable square lattice. A square crystal holds for a moment, and then its rows slide into triangles. They can slide in two ways, which give two kinds of grain, 30° apart.</source>
        <translation>Dieses Modell hat kein stabiles Quadratgitter. Ein solcher Kristall hält sich einen Moment, dann gleiten seine Reihen in ein Dreiecksgitter. Das können sie auf zwei Arten, und so entstehen zwei um 30° verdrehte Sorten von Körnern.</translation>
    </message>
    <message>
        <source>This one is over the barrier. It would go on growing until crystal and liquid coexist.</source>
        <translation>Dieser hat die Barriere überwunden. Er würde weiterwachsen, bis Kristall und Flüssigkeit koexistieren.</translation>
    </message>
    <message>
        <source>This substrate has 52 atoms in the same width.</source>
        <translation>Dieses Substrat hat 52 Atome auf derselben Breite.</translation>
    </message>
    <message>
        <source>Three crystallites</source>
        <translation>Drei Kristallite</translation>
    </message>
    <message>
        <source>Three seeds grow in a cold liquid. Each dot is an atom. Where the crystals meet, their rows do not match, and a grain boundary forms.</source>
        <translation>Drei Keime wachsen in einer kalten Flüssigkeit. Jeder Punkt ist ein Atom. Wo die Kristalle zusammentreffen, passen ihre Reihen nicht zueinander, und es bildet sich eine Korngrenze.</translation>
    </message>
    <message>
        <source>To get the old length back, we have to push.</source>
        <translation>Um die alte Länge zurückzubekommen, müssen wir drücken.</translation>
    </message>
    <message>
        <source>Twice the angle</source>
        <translation>Der doppelte Winkel</translation>
    </message>
    <message>
        <source>Two crystals, 9° apart, meet in the middle and again at the edges of the box. Each boundary heals into a ladder of dislocations, and its energy, on the right, gathers in their cores.</source>
        <translation>Zwei um 9° verdrehte Kristalle treffen sich in der Mitte und noch einmal an den Rändern der Box. Jede Korngrenze heilt zu einer Leiter aus Versetzungen aus, und ihre Energie, rechts zu sehen, konzentriert sich in deren Kernen.</translation>
    </message>
    <message>
        <source>Two densities</source>
        <translation>Zwei Dichten</translation>
    </message>
    <message>
        <source>Two dislocations</source>
        <translation>Zwei Versetzungen</translation>
    </message>
    <message>
        <source>Two opposite dislocations lie on one row of atoms. Each squeezes the crystal on one side and stretches it on the other, as the stress on the right shows. They attract, glide together and cancel.</source>
        <translation>Zwei entgegengesetzte Versetzungen liegen auf derselben Atomreihe. Jede staucht den Kristall auf einer Seite und dehnt ihn auf der anderen, wie die Spannung rechts zeigt. Sie ziehen sich an, gleiten aufeinander zu und löschen sich aus.</translation>
    </message>
    <message>
        <source>Two</source>
        <translation>Zwei</translation>
    </message>
    <message>
        <source>Vacancy</source>
        <translation>Leerstelle</translation>
    </message>
    <message>
        <source>Variants of the model</source>
        <translation>Modellvarianten</translation>
    </message>
    <message>
        <source>Watch the box narrow as it is stretched: Poisson’s ratio is 1/3.</source>
        <translation>Beobachten Sie, wie die Box beim Dehnen schmaler wird: Die Poissonzahl ist 1/3.</translation>
    </message>
    <message>
        <source>Watch the diffraction pattern: a ring comes first, and then spots.</source>
        <translation>Beobachten Sie das Beugungsbild: Erst erscheint ein Ring, dann folgen Reflexe.</translation>
    </message>
    <message>
        <source>Watch the ring of the diffraction pattern shrink.</source>
        <translation>Beobachten Sie, wie der Ring im Beugungsbild schrumpft.</translation>
    </message>
    <message>
        <source>We start again at a lower temperature, r = −0.3, with the same seven atoms that melted before.</source>
        <translation>Wir beginnen neu bei tieferer Temperatur, r = −0,3, mit denselben sieben Atomen, die vorhin geschmolzen sind.</translation>
    </message>
    <message>
        <source>We stretch it by 5%.</source>
        <translation>Wir dehnen ihn um 5&#xa0;%.</translation>
    </message>
    <message>
        <source>What will become of your grain?</source>
        <translation>Was wird aus Ihrem Korn?</translation>
    </message>
    <message>
        <source>What will the notch do?</source>
        <translation>Was wird die Kerbe tun?</translation>
    </message>
    <message>
        <source>What will the seed do?</source>
        <translation>Was wird der Keim tun?</translation>
    </message>
    <message>
        <source>What will the strip of crystal do?</source>
        <translation>Was wird der Kristallstreifen tun?</translation>
    </message>
    <message>
        <source>What will the surface do as the film thickens?</source>
        <translation>Was wird die Oberfläche tun, wenn die Schicht dicker wird?</translation>
    </message>
    <message>
        <source>What will they do now?</source>
        <translation>Was werden sie jetzt tun?</translation>
    </message>
    <message>
        <source>What will they do?</source>
        <translation>Was werden sie tun?</translation>
    </message>
    <message>
        <source>When will the dislocations come?</source>
        <translation>Wann werden die Versetzungen auftreten?</translation>
    </message>
    <message>
        <source>Why does a crystal stop growing? Measure the densities of a crystal and its liquid, find them on the phase diagram, and predict how much of each there is.</source>
        <translation>Warum hört ein Kristall auf zu wachsen? Messen Sie die Dichten eines Kristalls und seiner Flüssigkeit, finden Sie sie im Phasendiagramm, und sagen Sie die Menge jeder Phase vorher.</translation>
    </message>
    <message>
        <source>Will it return to its old length?</source>
        <translation>Wird der Polykristall zu seiner alten Länge zurückkehren?</translation>
    </message>
    <message>
        <source>Will the noise make it freeze?</source>
        <translation>Wird das Rauschen sie erstarren lassen?</translation>
    </message>
    <message>
        <source>With no flaw to start from, it holds an enormous stress.</source>
        <translation>Ohne Schwachstelle, an der ein Riss beginnen könnte, hält er einer enormen Spannung stand.</translation>
    </message>
    <message>
        <source>With no preferred wavelength there is no lattice, and the model is that of Cahn and Hilliard. A mixture separates into two phases, whose domains then coarsen.</source>
        <translation>Ohne bevorzugte Wellenlänge gibt es kein Kristallgitter, und das Modell wird zu dem von Cahn und Hilliard. Eine Mischung trennt sich in zwei Phasen, deren Domänen dann vergröbern.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Yes, at once</source>
        <translation>Ja, sofort</translation>
    </message>
    <message>
        <source>Your seed</source>
        <translation>Ihr Keim</translation>
    </message>
    <message>
        <source>Zoom in on a boundary between two similar colours: it is a row of dislocations.</source>
        <translation>Vergrößern Sie eine Korngrenze zwischen zwei ähnlichen Farben: Sie ist eine Reihe von Versetzungen.</translation>
    </message>
    <message>
        <source>argon’s density (g/cm³)</source>
        <translation>Dichte von Argon (g/cm³)</translation>
    </message>
    <message>
        <source>liquid argon</source>
        <translation>flüssiges Argon</translation>
    </message>
    <message>
        <source>solid argon</source>
        <translation>festes Argon</translation>
    </message>
    <message>
        <source>temperature (K)</source>
        <translation>Temperatur (K)</translation>
    </message>
    <message>
        <source>Choose the plot Growth against sides. Which grains shrink?</source>
        <translation>Wählen Sie das Diagramm Wachstum über Seitenzahl. Welche Körner schrumpfen?</translation>
    </message>
    <message>
        <source>Click a small grain, and follow it until it vanishes.</source>
        <translation>Klicken Sie auf ein kleines Korn und verfolgen Sie es, bis es verschwindet.</translation>
    </message>
    <message>
        <source>Four hundred seeds freeze into a polycrystal, shown here by the direction of its rows. Curved boundaries then move, and the large grains swallow the small ones.</source>
        <translation>Vierhundert Keime erstarren zu einem Polykristall, hier nach der Richtung seiner Reihen gezeigt. Dann wandern gekrümmte Grenzen, und die großen Körner schlucken die kleinen.</translation>
    </message>
    <message>
        <source>Switch to the coarse-grained density to see the two densities.</source>
        <translation>Wechseln Sie zur gemittelten Dichte, um die beiden Dichten zu sehen.</translation>
    </message>
    <message>
        <source>There is more crystal, but both densities are back where they were, to within 0.003. Only the amounts have changed.</source>
        <translation>Es gibt mehr Kristall, aber beide Dichten sind bis auf 0,003 wieder dort, wo sie waren. Nur die Mengen haben sich geändert.</translation>
    </message>
    <message>
        <source>A bcc polycrystal is annealed, and then pulled along z while its sides are free. It stretches elastically at first, and then its boundaries begin to slide.</source>
        <translation>Ein bcc-Polykristall wird geglüht und dann bei freien Seiten entlang z gezogen. Zuerst dehnt er sich elastisch, dann beginnen seine Korngrenzen zu gleiten.</translation>
    </message>
    <message>
        <source>A crystal of large and small atoms unmixes. At first its lattice stays whole and strained. As the domains grow, dislocations appear between them and take up the misfit.</source>
        <translation>Ein Kristall aus großen und kleinen Atomen entmischt sich. Zuerst bleibt sein Gitter ganz und verspannt. Wenn die Domänen wachsen, entstehen zwischen ihnen Versetzungen und nehmen die Fehlpassung auf.</translation>
    </message>
    <message>
        <source>A dislocation stretches the lattice on one side, and squeezes it on the other. Large atoms, in red, drift to where there is room, and small ones to where there is none.</source>
        <translation>Eine Versetzung dehnt das Gitter auf der einen Seite und staucht es auf der anderen. Große Atome, in Rot, wandern dorthin, wo Platz ist, und kleine dorthin, wo keiner ist.</translation>
    </message>
    <message>
        <source>A hot spot melts a track through a polycrystal. Behind it, the grains on both banks grow into the pool, and meet along the middle.</source>
        <translation>Ein heißer Fleck schmilzt eine Spur durch einen Polykristall. Hinter ihm wachsen die Körner beider Ufer in die Schmelze und treffen sich in der Mitte.</translation>
    </message>
    <message>
        <source>A mixed seed</source>
        <translation>Ein gemischter Keim</translation>
    </message>
    <message>
        <source>A mixture can melt below either of its elements, and freeze into two crystals at once. Find out why, and what sets the width of their stripes.</source>
        <translation>Eine Mischung kann unterhalb ihrer beiden Elemente schmelzen und zu zwei Kristallen zugleich erstarren. Finden Sie heraus, warum, und was die Breite ihrer Streifen bestimmt.</translation>
    </message>
    <message>
        <source>A red and a blue crystal, side by side</source>
        <translation>Ein roter und ein blauer Kristall, nebeneinander</translation>
    </message>
    <message>
        <source>A red crystal rejects blue atoms, and a blue one rejects red. Each feeds its neighbour, so the atoms need only cross one stripe. Narrow stripes are fed faster, but every boundary costs energy. The width is a bargain between the two.</source>
        <translation>Ein roter Kristall weist blaue Atome ab, ein blauer rote. Jeder versorgt seinen Nachbarn, sodass die Atome nur einen Streifen queren müssen. Schmale Streifen werden schneller versorgt, aber jede Grenze kostet Energie. Die Breite ist ein Kompromiss aus beidem.</translation>
    </message>
    <message>
        <source>A slab of bcc crystal grows into its liquid, and stops when the two have the densities at the ends of the tie line.</source>
        <translation>Eine Platte aus bcc-Kristall wächst in ihre Flüssigkeit und hört auf, wenn beide die Dichten an den Enden der Konode haben.</translation>
    </message>
    <message>
        <source>A warm band moves through fine grains. It melts their boundaries, and at times a whole strip. Fewer and larger grains grow behind it.</source>
        <translation>Ein warmes Band wandert durch feine Körner. Es schmilzt ihre Grenzen, und zeitweise einen ganzen Streifen. Dahinter wachsen weniger und größere Körner.</translation>
    </message>
    <message>
        <source>Alloys</source>
        <translation>Legierungen</translation>
    </message>
    <message>
        <source>Both crystals melt, and the liquid mixes again.</source>
        <translation>Beide Kristalle schmelzen, und die Flüssigkeit mischt sich wieder.</translation>
    </message>
    <message>
        <source>Choose the plot Density profile.</source>
        <translation>Wählen Sie das Diagramm Dichteprofil.</translation>
    </message>
    <message>
        <source>Cottrell atmosphere</source>
        <translation>Cottrell-Wolke</translation>
    </message>
    <message>
        <source>Directional solidification</source>
        <translation>Gerichtete Erstarrung</translation>
    </message>
    <message>
        <source>Drag the ring on the phase diagram to one side.</source>
        <translation>Ziehen Sie den Ring im Phasendiagramm zu einer Seite.</translation>
    </message>
    <message>
        <source>Drag the spheres to turn them.</source>
        <translation>Ziehen Sie an den Kugeln, um sie zu drehen.</translation>
    </message>
    <message>
        <source>Erase a patch, and watch it draw in solute while it is molten.</source>
        <translation>Radieren Sie einen Fleck, und sehen Sie, wie er Gelöstes anzieht, solange er flüssig ist.</translation>
    </message>
    <message>
        <source>Eutectic lamellae</source>
        <translation>Eutektische Lamellen</translation>
    </message>
    <message>
        <source>Growing together</source>
        <translation>Gemeinsam wachsen</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Wärme</translation>
    </message>
    <message>
        <source>It grows. A nearly pure element freezes at a higher temperature than the mixture. That is why solder is a eutectic.</source>
        <translation>Er wächst. Ein fast reines Element erstarrt bei höherer Temperatur als die Mischung. Deshalb ist Lötzinn ein Eutektikum.</translation>
    </message>
    <message>
        <source>It splits into stripes, called lamellae. The marks on the diagram show their compositions, near the two ends of the tie line.</source>
        <translation>Er teilt sich in Streifen, die Lamellen heißen. Die Marken im Diagramm zeigen ihre Zusammensetzungen, nahe den beiden Enden der Konode.</translation>
    </message>
    <message>
        <source>Let it cool twice as fast, in the scene list. Do more grains survive?</source>
        <translation>Lassen Sie es in der Szenenliste doppelt so schnell abkühlen. Überleben mehr Körner?</translation>
    </message>
    <message>
        <source>Liquid and bcc</source>
        <translation>Flüssigkeit und bcc</translation>
    </message>
    <message>
        <source>Lower M under More. Slower diffusion gives finer lamellae.</source>
        <translation>Senken Sie M unter Mehr. Langsamere Diffusion gibt feinere Lamellen.</translation>
    </message>
    <message>
        <source>Lower w a little under More, and the boundaries take more.</source>
        <translation>Senken Sie w unter Mehr ein wenig, und die Korngrenzen nehmen mehr auf.</translation>
    </message>
    <message>
        <source>Lower ψ₀ a little, and the slab grows on.</source>
        <translation>Senken Sie ψ₀ ein wenig, und die Platte wächst weiter.</translation>
    </message>
    <message>
        <source>Make the band cooler, until nothing melts. Are the grains behind it still larger?</source>
        <translation>Machen Sie das Band kühler, bis nichts mehr schmilzt. Sind die Körner dahinter noch größer?</translation>
    </message>
    <message>
        <source>Make the spot twice as fast, in the scene list.</source>
        <translation>Machen Sie den Fleck in der Szenenliste doppelt so schnell.</translation>
    </message>
    <message>
        <source>Move the slice through the boundary.</source>
        <translation>Schieben Sie den Schnitt durch die Korngrenze.</translation>
    </message>
    <message>
        <source>Nothing: it melts</source>
        <translation>Nichts: Er schmilzt</translation>
    </message>
    <message>
        <source>One element more</source>
        <translation>Mehr von einem Element</translation>
    </message>
    <message>
        <source>One mixed crystal</source>
        <translation>Ein Mischkristall</translation>
    </message>
    <message>
        <source>Paint a seed at the warm end. Does it last?</source>
        <translation>Malen Sie einen Keim am warmen Ende. Hält er sich?</translation>
    </message>
    <message>
        <source>Raise r to about −0.2, just above the eutectic point.</source>
        <translation>Erhöhen Sie r auf etwa −0,2, knapp über den eutektischen Punkt.</translation>
    </message>
    <message>
        <source>Reset, and set η to 0.1 under More. Do dislocations still come?</source>
        <translation>Setzen Sie zurück, und stellen Sie η unter Mehr auf 0,1. Entstehen noch Versetzungen?</translation>
    </message>
    <message>
        <source>Segregation to a boundary</source>
        <translation>Segregation an einer Korngrenze</translation>
    </message>
    <message>
        <source>Show the stress along x beside it.</source>
        <translation>Zeigen Sie daneben die Spannung entlang x.</translation>
    </message>
    <message>
        <source>Show the stress along y beside it.</source>
        <translation>Zeigen Sie daneben die Spannung entlang y.</translation>
    </message>
    <message>
        <source>Show the stress along z on the slice.</source>
        <translation>Zeigen Sie auf dem Schnitt die Spannung entlang z.</translation>
    </message>
    <message>
        <source>Show the temperature beside it, from More Views.</source>
        <translation>Zeigen Sie daneben die Temperatur, aus dem Menü Ansichten.</translation>
    </message>
    <message>
        <source>Spinodal with misfit</source>
        <translation>Spinodal mit Fehlpassung</translation>
    </message>
    <message>
        <source>Take the torch of the Heat tool, and weld by hand.</source>
        <translation>Nehmen Sie den Brenner des Werkzeugs Wärme, und schweißen Sie von Hand.</translation>
    </message>
    <message>
        <source>Tensile test in space</source>
        <translation>Zugversuch im Raum</translation>
    </message>
    <message>
        <source>The box is cold on the left and warm on the right, and all of it cools slowly. A row of seeds grows along the gradient as columns, and some grains squeeze their neighbours out.</source>
        <translation>Die Box ist links kalt und rechts warm und kühlt im Ganzen langsam ab. Eine Reihe von Keimen wächst als Säulen entlang des Gradienten, und manche Körner verdrängen ihre Nachbarn.</translation>
    </message>
    <message>
        <source>The eutectic</source>
        <translation>Das Eutektikum</translation>
    </message>
    <message>
        <source>The ring lies below the eutectic point. Here is a slab of crystal, as evenly mixed as the liquid.</source>
        <translation>Der Ring liegt unter dem eutektischen Punkt. Hier ist eine Kristallplatte, ebenso gleichmäßig gemischt wie die Flüssigkeit.</translation>
    </message>
    <message>
        <source>This liquid is an even mixture of two elements. Red will mean more of one, and blue more of the other. The diagram shows composition across and temperature up. Its liquid reaches lowest in the middle, at the eutectic point.</source>
        <translation>Diese Flüssigkeit ist eine gleichmäßige Mischung zweier Elemente. Rot heißt mehr vom einen, Blau mehr vom anderen. Das Diagramm zeigt die Zusammensetzung waagerecht und die Temperatur senkrecht. Seine Flüssigkeit reicht in der Mitte am tiefsten, am eutektischen Punkt.</translation>
    </message>
    <message>
        <source>This solute fits badly into the crystal. It starts out evenly spread, and gathers at the two grain boundaries, where the lattice is weak.</source>
        <translation>Dieser gelöste Stoff passt schlecht in den Kristall. Er ist anfangs gleichmäßig verteilt und sammelt sich an den beiden Korngrenzen, wo das Gitter schwach ist.</translation>
    </message>
    <message>
        <source>Three bcc seeds grow in a cube of liquid until they meet. On the left is a slice through it, and on the right are its atoms, coloured by grain.</source>
        <translation>Drei bcc-Keime wachsen in einem Würfel aus Flüssigkeit, bis sie sich treffen. Links ist ein Schnitt durch ihn, rechts sind seine Atome, nach Korn gefärbt.</translation>
    </message>
    <message>
        <source>Three dimensions</source>
        <translation>Drei Dimensionen</translation>
    </message>
    <message>
        <source>Three grains in space</source>
        <translation>Drei Körner im Raum</translation>
    </message>
    <message>
        <source>Tick Cut and move the slice, to look inside.</source>
        <translation>Kreuzen Sie Aufschneiden an und verschieben Sie den Schnitt, um hineinzusehen.</translation>
    </message>
    <message>
        <source>Tick Defects once it is full: only the boundaries are left.</source>
        <translation>Kreuzen Sie Defekte an, sobald die Box voll ist: Nur die Korngrenzen bleiben.</translation>
    </message>
    <message>
        <source>Tick Defects, and watch the boundaries.</source>
        <translation>Kreuzen Sie Defekte an, und beobachten Sie die Korngrenzen.</translation>
    </message>
    <message>
        <source>Turn η negative under More, and the two clouds change places.</source>
        <translation>Machen Sie η unter Mehr negativ, und die beiden Wolken tauschen die Plätze.</translation>
    </message>
    <message>
        <source>Twist boundary</source>
        <translation>Drehkorngrenze</translation>
    </message>
    <message>
        <source>Two bcc crystals are twisted by 8° against each other. Their boundaries heal, but for a square net of screw dislocations. The atoms of perfect bcc are left out, so the net stands alone.</source>
        <translation>Zwei bcc-Kristalle sind um 8° gegeneinander verdreht. Ihre Grenzen heilen bis auf ein quadratisches Netz von Schraubenversetzungen. Die Atome in perfektem bcc sind weggelassen, sodass das Netz allein steht.</translation>
    </message>
    <message>
        <source>Two elements mix in the liquid, but not in the crystal. As a slab grows, it splits into red and blue crystals, which go on side by side and each take what the other rejects.</source>
        <translation>Zwei Elemente mischen sich in der Flüssigkeit, aber nicht im Kristall. Eine wachsende Platte teilt sich in rote und blaue Kristalle, die nebeneinander weiterwachsen. Jeder nimmt, was der andere abweist.</translation>
    </message>
    <message>
        <source>Two elements</source>
        <translation>Zwei Elemente</translation>
    </message>
    <message>
        <source>Untick Defects, to see the two crystals.</source>
        <translation>Wählen Sie Defekte ab, um die beiden Kristalle zu sehen.</translation>
    </message>
    <message>
        <source>We start again at r = −0.2, where the even mixture has melted. This liquid and its seed are rich in the red element.</source>
        <translation>Wir beginnen neu bei r = −0,2, wo die gleichmäßige Mischung geschmolzen ist. Diese Flüssigkeit und ihr Keim sind reich am roten Element.</translation>
    </message>
    <message>
        <source>Weld</source>
        <translation>Schweißnaht</translation>
    </message>
    <message>
        <source>What will grow from it?</source>
        <translation>Was wächst daraus?</translation>
    </message>
    <message>
        <source>Zone annealing</source>
        <translation>Zonenglühen</translation>
    </message>
    <message>
        <source>Delete the band in the scene list. How much do the grains grow without it?</source>
        <translation>Löschen Sie das Band in der Szenenliste. Wie stark wachsen die Körner ohne es?</translation>
    </message>
    <message>
        <source>Make the band faster in the scene list, and pause after one lap. Can the boundaries keep up?</source>
        <translation>Machen Sie das Band in der Szenenliste schneller, und halten Sie nach einer Runde an. Kommen die Korngrenzen mit?</translation>
    </message>
    <message>
        <source>Click a dislocation with the Follow tool, and read its speed.</source>
        <translation>Klicken Sie eine Versetzung mit dem Werkzeug Verfolgen an und lesen Sie ihre Geschwindigkeit ab.</translation>
    </message>
    <message>
        <source>Dislocation glide</source>
        <translation>Versetzungsgleiten</translation>
    </message>
    <message>
        <source>Give the stress the other sign.</source>
        <translation>Geben Sie der Spannung das andere Vorzeichen.</translation>
    </message>
    <message>
        <source>The crystal is held at a constant shear stress, which drives two opposite dislocations apart along their row. As they glide, the box shears further. They meet again across its edge, and cancel.</source>
        <translation>Der Kristall wird bei konstanter Schubspannung gehalten, die zwei entgegengesetzte Versetzungen längs ihrer Reihe auseinandertreibt. Während sie gleiten, schert die Box weiter. Über ihren Rand hinweg treffen sie sich wieder und löschen sich aus.</translation>
    </message>
    <message>
        <source>Under More, halve the held stress. Does the speed halve too?</source>
        <translation>Halbieren Sie unter Mehr die gehaltene Spannung. Halbiert sich auch die Geschwindigkeit?</translation>
    </message>
    <message>
        <source>A marked assignment of about 20 minutes. Measure the two densities of coexistence, and use the lever rule both ways. Lecturers make the students’ copy with Teach → Handout.</source>
        <translation>Eine bewertete Aufgabe von etwa 20 Minuten. Messen Sie die beiden Dichten der Koexistenz, und wenden Sie das Hebelgesetz in beide Richtungen an. Lehrende erstellen die Fassung für Studierende mit Lehren → Arbeitsblatt.</translation>
    </message>
    <message>
        <source>Aim for a solid fraction</source>
        <translation>Einen Feststoffanteil treffen</translation>
    </message>
    <message>
        <source>As large, but less dense</source>
        <translation>Gleich groß, aber weniger dicht</translation>
    </message>
    <message>
        <source>At this mean density, neither liquid nor crystal can fill the box. The crystal grows until the liquid round it can no longer freeze, and the lever rule says where it stops.</source>
        <translation>Bei dieser mittleren Dichte können weder Flüssigkeit noch Kristall die Box füllen. Der Kristall wächst, bis die Flüssigkeit um ihn nicht mehr erstarren kann, und das Hebelgesetz sagt, wo er anhält.</translation>
    </message>
    <message>
        <source>At −0.3635, the ring is a quarter of the way from the liquid’s end of the tie line to the crystal’s.</source>
        <translation>Bei −0,3635 liegt der Ring auf einem Viertel des Wegs vom flüssigen Ende der Konode zum kristallinen.</translation>
    </message>
    <message>
        <source>Both densities return to where they were. Only the amounts have changed.</source>
        <translation>Beide Dichten kehren zu ihren Werten zurück. Nur die Mengen haben sich geändert.</translation>
    </message>
    <message>
        <source>Do the same for the liquid. Write both numbers down, since you will need them.</source>
        <translation>Tun Sie dasselbe für die Flüssigkeit. Notieren Sie beide Zahlen, denn Sie werden sie brauchen.</translation>
    </message>
    <message>
        <source>Drag the ring along the band, and compare the measured densities with argon’s.</source>
        <translation>Ziehen Sie den Ring das Band entlang, und vergleichen Sie die gemessenen Dichten mit denen von Argon.</translation>
    </message>
    <message>
        <source>Drag the ring in the phase diagram into the liquid region, and watch the crystals melt.</source>
        <translation>Ziehen Sie den Ring im Phasendiagramm in das flüssige Gebiet, und sehen Sie die Kristalle schmelzen.</translation>
    </message>
    <message>
        <source>Drag the ring out of the band, and say first what will happen.</source>
        <translation>Ziehen Sie den Ring aus dem Band heraus, und sagen Sie vorher, was geschehen wird.</translation>
    </message>
    <message>
        <source>Explain it</source>
        <translation>Erklären Sie es</translation>
    </message>
    <message>
        <source>First make your prediction. Then raise ψ₀ from −0.348 to −0.332, with its slider or by typing the number.</source>
        <translation>Machen Sie zuerst Ihre Vorhersage. Erhöhen Sie dann ψ₀ von −0,348 auf −0,332, mit dem Regler oder durch Eingabe der Zahl.</translation>
    </message>
    <message>
        <source>Here is a perfect crystal again, coloured by the direction of its rows. Give the seed tool a radius of about 30, and click to plant a grain at another angle.</source>
        <translation>Hier ist wieder ein perfekter Kristall, gefärbt nach der Richtung seiner Reihen. Geben Sie dem Keim-Werkzeug einen Radius von etwa 30, und klicken Sie, um ein Korn mit anderem Winkel zu setzen.</translation>
    </message>
    <message>
        <source>Homework: the lever rule</source>
        <translation>Hausaufgabe: das Hebelgesetz</translation>
    </message>
    <message>
        <source>Mass is conserved, so the solid fraction is (ψ₀&#xa0;+&#xa0;0.379)&#xa0;÷&#xa0;(0.379&#xa0;−&#xa0;0.317). Work out the ψ₀ that leaves a quarter of the box solid, and set it.</source>
        <translation>Die Masse bleibt erhalten, also ist der Feststoffanteil (ψ₀ + 0,379) ÷ (0,379 − 0,317). Berechnen Sie das ψ₀, bei dem ein Viertel der Box fest bleibt, und stellen Sie es ein.</translation>
    </message>
    <message>
        <source>Now warm it up. Drag the ring up, out of the hatched band and into the liquid region.</source>
        <translation>Erwärmen Sie ihn jetzt. Ziehen Sie den Ring nach oben, aus dem schraffierten Band heraus in das flüssige Gebiet.</translation>
    </message>
    <message>
        <source>Once you have answered, ψ₀ is lowered to −0.396.</source>
        <translation>Sobald Sie geantwortet haben, wird ψ₀ auf −0,396 gesenkt.</translation>
    </message>
    <message>
        <source>Smaller, and less dense</source>
        <translation>Kleiner und weniger dicht</translation>
    </message>
    <message>
        <source>Smaller, but as dense</source>
        <translation>Kleiner, aber gleich dicht</translation>
    </message>
    <message>
        <source>Take mass away</source>
        <translation>Masse wegnehmen</translation>
    </message>
    <message>
        <source>The crystal’s density</source>
        <translation>Die Dichte des Kristalls</translation>
    </message>
    <message>
        <source>The liquid’s density</source>
        <translation>Die Dichte der Flüssigkeit</translation>
    </message>
    <message>
        <source>The mass in the box is that of the crystal plus that of the liquid. Use this with your two densities. Give a number between 0 and 1.</source>
        <translation>Die Masse in der Box ist die des Kristalls plus die der Flüssigkeit. Verwenden Sie das mit Ihren beiden Dichten. Geben Sie eine Zahl zwischen 0 und 1 an.</translation>
    </message>
    <message>
        <source>The plot shows the free energy of each phase. Drag the ends of the line until it touches both curves.</source>
        <translation>Das Diagramm zeigt die freie Energie jeder Phase. Ziehen Sie die Enden der Geraden, bis sie beide Kurven berührt.</translation>
    </message>
    <message>
        <source>The plot shows the free energy of each phase. One straight line touches both curves, at just those two densities. Its slope is the chemical potential, which the two phases share. Between them, a mixture lies on the line, below either phase alone. Tick “Find it myself” to draw the line.</source>
        <translation>Das Diagramm zeigt die freie Energie jeder Phase. Eine Gerade berührt beide Kurven, genau bei diesen zwei Dichten. Ihre Steigung ist das chemische Potential, das beide Phasen teilen. Dazwischen liegt ein Gemisch auf der Geraden, unter jeder Phase allein. Mit „Selbst finden“ legen Sie die Gerade an.</translation>
    </message>
    <message>
        <source>The ring lies in the coexistence band, so this liquid would lower its free energy by freezing in part. Let us shake it, with a burst of noise.</source>
        <translation>Der Ring liegt im Koexistenzband, also würde diese Flüssigkeit ihre freie Energie senken, wenn sie teilweise erstarrte. Schütteln wir sie mit einem Rauschstoß.</translation>
    </message>
    <message>
        <source>What is the density of the crystal?</source>
        <translation>Wie groß ist die Dichte des Kristalls?</translation>
    </message>
    <message>
        <source>What is the density of the liquid?</source>
        <translation>Wie groß ist die Dichte der Flüssigkeit?</translation>
    </message>
    <message>
        <source>What solid fraction do you expect at ψ₀&#xa0;=&#xa0;−0.36?</source>
        <translation>Welchen Feststoffanteil erwarten Sie bei ψ₀ = −0,36?</translation>
    </message>
    <message>
        <source>What will the crystal be like when it has settled?</source>
        <translation>Wie wird der Kristall sein, wenn er zur Ruhe gekommen ist?</translation>
    </message>
    <message>
        <source>Which ψ₀ gives a solid fraction of 0.55?</source>
        <translation>Welches ψ₀ ergibt einen Feststoffanteil von 0,55?</translation>
    </message>
    <message>
        <source>Why do the two densities not depend on ψ₀?</source>
        <translation>Warum hängen die beiden Dichten nicht von ψ₀ ab?</translation>
    </message>
    <message>
        <source>You will measure the densities at which a crystal and its liquid coexist, and use them to work out how much there is of each. There are six questions, for 10 points. Ctrl+S saves your work at any time, and the last step tells you how to hand it in.</source>
        <translation>Sie messen die Dichten, bei denen ein Kristall und seine Flüssigkeit koexistieren, und berechnen daraus, wie viel es von beiden gibt. Es gibt sechs Fragen für 10 Punkte. Strg+S speichert Ihre Arbeit jederzeit, und der letzte Schritt zeigt, wie Sie sie abgeben.</translation>
    </message>
    <message>
        <source>Your task</source>
        <translation>Ihre Aufgabe</translation>
    </message>
    <message>
        <source>A seed of radius R gains energy with its area, πR²Δ, and pays for its edge, 2πRγ. The sum is highest at R = γ/Δ. A smaller seed lowers its energy by shrinking, and a larger one by growing. That holds for a seed as dense as the crystal. A painted seed starts as thin as the liquid, so it must be about three times as large.</source>
        <translation>Ein Keim mit Radius R gewinnt Energie mit seiner Fläche, πR²Δ, und zahlt für seinen Rand, 2πRγ. Die Summe ist bei R = γ/Δ am größten. Ein kleinerer Keim senkt seine Energie, indem er schrumpft, ein größerer, indem er wächst. Das gilt für einen Keim, der so dicht ist wie der Kristall. Ein gezeichneter Keim ist anfangs so dünn wie die Flüssigkeit und muss daher etwa dreimal so groß sein.</translation>
    </message>
    <message>
        <source>A cold sheet of graphene has a short cut, and is pulled upwards. At first it only stretches. Then the bonds at the tips break one after another, and the cut runs as a crack. In this model the open crack holds a dense liquid, which is drawn bright.</source>
        <translation>Eine kalte Graphenschicht hat einen kurzen Schnitt und wird nach oben gezogen. Zuerst dehnt sie sich nur. Dann brechen die Bindungen an den Spitzen nacheinander, und der Schnitt läuft als Riss weiter. In diesem Modell enthält der offene Riss eine dichte Flüssigkeit, die hell gezeichnet ist.</translation>
    </message>
    <message>
        <source>A crystal is a sum of waves, and its free energy says what each wave costs. Move one valley of that cost, and predict which lattice you get.</source>
        <translation>Ein Kristall ist eine Summe von Wellen, und seine freie Energie sagt, was jede Welle kostet. Verschieben Sie ein Tal dieser Kosten, und sagen Sie das Gitter voraus.</translation>
    </message>
    <message>
        <source>A cubic term in the free energy makes a honeycomb. Where its grains meet, the rings of six atoms give way to chains of five-fold rings (orange) and seven-fold rings (blue). Each such pair is a dislocation.</source>
        <translation>Ein kubischer Term in der freien Energie ergibt ein Wabengitter. Wo seine Körner sich treffen, weichen die Sechserringe Ketten aus Fünferringen (orange) und Siebenerringen (blau). Jedes solche Paar ist eine Versetzung.</translation>
    </message>
    <message>
        <source>A second valley</source>
        <translation>Ein zweites Tal</translation>
    </message>
    <message>
        <source>Choose the plot “Cost of a wave”, and move the slider again.</source>
        <translation>Wählen Sie das Diagramm „Kosten einer Welle“, und bewegen Sie den Regler noch einmal.</translation>
    </message>
    <message>
        <source>Cut a longer notch before the pull begins. Does it run earlier?</source>
        <translation>Schneiden Sie eine längere Kerbe, bevor der Zug beginnt. Läuft sie früher los?</translation>
    </message>
    <message>
        <source>From squares to triangles</source>
        <translation>Von Quadraten zu Dreiecken</translation>
    </message>
    <message>
        <source>Graphene cracks</source>
        <translation>Graphen reißt</translation>
    </message>
    <message>
        <source>Graphene</source>
        <translation>Graphen</translation>
    </message>
    <message>
        <source>Lower q to 1.73, which is √3. Which lattice has both waves now?</source>
        <translation>Senken Sie q auf 1,73, also √3. Welches Gitter hat nun beide Wellen?</translation>
    </message>
    <message>
        <source>Lower tau towards 0, and watch the rings open into stripes.</source>
        <translation>Senken Sie tau gegen 0, und sehen Sie zu, wie sich die Ringe zu Streifen öffnen.</translation>
    </message>
    <message>
        <source>Lower “second” to 0.5. The squares turn into triangles.</source>
        <translation>Senken Sie „second“ auf 0,5. Die Quadrate werden zu Dreiecken.</translation>
    </message>
    <message>
        <source>Move the valley where you like, and say first what you expect. A crystal may last though another has less free energy, since it must climb a barrier to change. Erase it and paint a seed to see which is the stable one. Edit → Material shows the whole formula.</source>
        <translation>Verschieben Sie das Tal nach Belieben, und sagen Sie vorher, was Sie erwarten. Ein Kristall kann bestehen bleiben, obwohl ein anderer weniger freie Energie hat, denn zum Wechsel muss er eine Barriere überwinden. Löschen Sie ihn und malen Sie einen Keim, um den stabilen zu sehen. Bearbeiten → Material zeigt die ganze Formel.</translation>
    </message>
    <message>
        <source>Move the valley</source>
        <translation>Das Tal verschieben</translation>
    </message>
    <message>
        <source>On your own</source>
        <translation>Auf eigene Faust</translation>
    </message>
    <message>
        <source>Open Edit → Material to see the formula.</source>
        <translation>Öffnen Sie Bearbeiten → Material, um die Formel zu sehen.</translation>
    </message>
    <message>
        <source>Other materials</source>
        <translation>Andere Materialien</translation>
    </message>
    <message>
        <source>Paint a second seed, and count the spots again.</source>
        <translation>Malen Sie einen zweiten Keim, und zählen Sie die Reflexe noch einmal.</translation>
    </message>
    <message>
        <source>Raise it to 1 again. Do they come back?</source>
        <translation>Erhöhen Sie ihn wieder auf 1. Kommen sie zurück?</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>Square, like the seed</source>
        <translation>Quadratisch, wie der Keim</translation>
    </message>
    <message>
        <source>Square. The diagonal wave now costs no more than the others, so the square lattice gains from four waves, and the triangular one from three.</source>
        <translation>Quadratisch. Die diagonale Welle kostet nun nicht mehr als die anderen, sodass das Quadratgitter aus vier Wellen gewinnt und das Dreiecksgitter aus dreien.</translation>
    </message>
    <message>
        <source>Stay square</source>
        <translation>Quadratisch bleiben</translation>
    </message>
    <message>
        <source>Switch to the orientation view. The more two grains differ, the closer the pairs lie.</source>
        <translation>Wechseln Sie zur Ansicht der Orientierung. Je mehr sich zwei Körner unterscheiden, desto dichter liegen die Paare.</translation>
    </message>
    <message>
        <source>The correlations of this liquid have two peaks: one at the spacing of the rows of a square lattice, and one at that of its diagonals. So its crystals are square. The slider “second” sets the height of the second peak.</source>
        <translation>Die Korrelationen dieser Flüssigkeit haben zwei Gipfel: einen beim Reihenabstand eines Quadratgitters und einen bei dem seiner Diagonalen. Daher sind ihre Kristalle quadratisch. Der Regler „second“ setzt die Höhe des zweiten Gipfels.</translation>
    </message>
    <message>
        <source>The triangular lattice has its second wave at k = √3. Say what you expect, and then move the second valley there: drag the slider q2 to 1.73.</source>
        <translation>Das Dreiecksgitter hat seine zweite Welle bei k = √3. Sagen Sie, was Sie erwarten, und schieben Sie dann das zweite Tal dorthin: Ziehen Sie den Regler q2 auf 1,73.</translation>
    </message>
    <message>
        <source>The two waves of a square do close a triangle with a third, along the diagonal. That one has k = √2, as the marks on the plot show. We move a second valley there, and start again from the same seed.</source>
        <translation>Die zwei Wellen eines Quadrats schließen doch ein Dreieck mit einer dritten, entlang der Diagonale. Diese hat k = √2, wie die Marken im Diagramm zeigen. Wir legen ein zweites Tal dorthin und beginnen wieder mit demselben Keim.</translation>
    </message>
    <message>
        <source>They turn triangular. The diagonal wave has become dear, and both rings of the triangular lattice now lie in valleys. A material takes the lattice whose waves are cheap and close many triangles.</source>
        <translation>Sie werden dreieckig. Die diagonale Welle ist teuer geworden, und beide Ringe des Dreiecksgitters liegen nun in Tälern. Ein Material nimmt das Gitter, dessen Wellen billig sind und viele Dreiecke schließen.</translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation>Dreiecksgitter</translation>
    </message>
    <message>
        <source>Triangular, as before</source>
        <translation>Dreieckig, wie zuvor</translation>
    </message>
    <message>
        <source>Triangular. Its three waves of k = 1 close into a triangle, and the ψ³ term of the free energy rewards that. The two waves of a square close no triangle.</source>
        <translation>Dreieckig. Seine drei Wellen mit k = 1 schließen sich zu einem Dreieck, und der Term ψ³ der freien Energie belohnt das. Die zwei Wellen eines Quadrats schließen kein Dreieck.</translation>
    </message>
    <message>
        <source>Turn triangular again</source>
        <translation>Wieder dreieckig werden</translation>
    </message>
    <message>
        <source>Twelve-fold quasicrystal</source>
        <translation>Zwölfzähliger Quasikristall</translation>
    </message>
    <message>
        <source>Two wavelengths are cheap here, in the ratio 2 cos 15°. No lattice has both, but a pattern of twelve directions does. It grows from a seed, and never repeats. Its diffraction pattern still has sharp spots, twelve on each ring.</source>
        <translation>Hier sind zwei Wellenlängen billig, im Verhältnis 2 cos 15°. Kein Gitter hat beide, wohl aber ein Muster mit zwölf Richtungen. Es wächst aus einem Keim und wiederholt sich nie. Sein Beugungsbild hat dennoch scharfe Reflexe, zwölf auf jedem Ring.</translation>
    </message>
    <message>
        <source>What a wave costs</source>
        <translation>Was eine Welle kostet</translation>
    </message>
    <message>
        <source>What will the squares do?</source>
        <translation>Was werden die Quadrate tun?</translation>
    </message>
    <message>
        <source>Which lattice will fill the box now?</source>
        <translation>Welches Gitter wird die Box nun füllen?</translation>
    </message>
    <message>
        <source>Which lattice will fill the box?</source>
        <translation>Welches Gitter wird die Box füllen?</translation>
    </message>
    <message>
        <source>Why this lattice?</source>
        <translation>Warum dieses Gitter?</translation>
    </message>
    <message>
        <source>A strip of crystal lies in a cold liquid, at r&#xa0;=&#xa0;−0.35 and ψ₀&#xa0;=&#xa0;−0.384. Watch how its growth slows down.</source>
        <translation>Ein Kristallstreifen liegt in einer kalten Flüssigkeit, bei r = −0,35 und ψ₀ = −0,384. Sehen Sie zu, wie sein Wachstum langsamer wird.</translation>
    </message>
    <message>
        <source>The run has now settled: it has gone straight to equilibrium. The atoms are blurred out here. Read the density from the plot, or point at the field and look at the bottom of the window.</source>
        <translation>Der Lauf ist jetzt relaxiert: Er ist direkt ins Gleichgewicht gegangen. Hier sind die Atome weichgezeichnet. Lesen Sie die Dichte im Diagramm ab, oder zeigen Sie auf das Feld und sehen Sie unten im Fenster nach.</translation>
    </message>
    <message>
        <source>Work the answer out. Then try it with the slider, and click Settle in the toolbar. The key K records a point in your notebook.</source>
        <translation>Berechnen Sie die Antwort. Probieren Sie sie dann mit dem Regler aus, und klicken Sie in der Werkzeugleiste auf Relaxieren. Die Taste K trägt einen Punkt in Ihr Laborbuch ein.</translation>
    </message>
    <message>
        <source>The plot shows the free energy w that a wave costs. It has one valley, at wave number k = 1. A crystal is made mostly of such waves. This seed has square rows.</source>
        <translation>Das Diagramm zeigt die freie Energie w, die eine Welle kostet. Es hat ein Tal, bei der Wellenzahl k = 1. Ein Kristall besteht vor allem aus solchen Wellen. Dieser Keim hat quadratische Reihen.</translation>
    </message>
    <message>
        <source>52 − 48 = 4. As they come in, the film above them relaxes, and its hills begin to flatten.</source>
        <translation>52 − 48 = 4. Sobald sie eindringen, entspannt sich die Schicht darüber, und ihre Hügel beginnen flacher zu werden.</translation>
    </message>
    <message>
        <source>A dislocation in a valley takes one atom out of every row above it. Count the dislocations that the film needs.</source>
        <translation>Eine Versetzung in einem Tal nimmt aus jeder Reihe darüber ein Atom heraus. Zählen Sie die Versetzungen, die die Schicht braucht.</translation>
    </message>
    <message>
        <source>This film is about as thick as the last, and still has no dislocation. None comes before it fills the box. The thickness at which dislocations come in is called critical, and it is greater for a smaller misfit.</source>
        <translation>Diese Schicht ist etwa so dick wie die vorige und hat noch immer keine Versetzung. Es kommt auch keine, bevor sie die Box füllt. Die Dicke, bei der Versetzungen eindringen, heißt kritisch. Sie ist umso größer, je kleiner die Fehlpassung ist.</translation>
    </message>
</context>
<context>
    <name>RunActionsText</name>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Starten oder anhalten</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>S&amp;chritt</translation>
    </message>
    <message>
        <source>Go on a little, and pause</source>
        <translation>Ein Stück weiterrechnen und anhalten</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Zurücksetzen</translation>
    </message>
    <message>
        <source>Start again, without what you did on the way</source>
        <translation>Neu beginnen, ohne Ihre Eingriffe</translation>
    </message>
    <message>
        <source>Repla&amp;y</source>
        <translation>Erneut &amp;abspielen</translation>
    </message>
    <message>
        <source>Start again, and repeat what you did</source>
        <translation>Neu beginnen und Ihre Eingriffe wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>Ver&amp;gleichen</translation>
    </message>
    <message>
        <source>Split the field into two runs. What you change next acts on only one of them</source>
        <translation>Das Feld in zwei Läufe teilen. Was Sie danach ändern, wirkt nur auf einen von ihnen</translation>
    </message>
    <message>
        <source>Se&amp;ttle</source>
        <translation>Rela&amp;xieren</translation>
    </message>
    <message>
        <source>Go straight to equilibrium, with no time passing. Press again to stop</source>
        <translation>Direkt ins Gleichgewicht gehen, ohne dass Zeit vergeht. Erneut drücken zum Anhalten</translation>
    </message>
</context>
<context>
    <name>SaveCheckText</name>
    <message>
        <source>Another window or program has changed %1 since you opened or saved it.</source>
        <translation>Ein anderes Fenster oder Programm hat %1 geändert, seit Sie die Datei geöffnet oder gespeichert haben.</translation>
    </message>
    <message>
        <source>It now holds a run up to t = %1, and yours is at t = %2.</source>
        <translation>Sie enthält jetzt einen Lauf bis t = %1, und Ihrer steht bei t = %2.</translation>
    </message>
    <message>
        <source>Save As keeps both. Reload drops your unsaved changes, and Replace drops those in the file.</source>
        <translation>„Speichern unter“ behält beides. „Neu laden“ verwirft Ihre ungespeicherten Änderungen, und „Ersetzen“ die in der Datei.</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>Die Datei wurde geändert</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Neu &amp;laden</translation>
    </message>
    <message>
        <source>Replace a Longer Run?</source>
        <translation>Längeren Lauf ersetzen?</translation>
    </message>
    <message>
        <source>%1 holds the run up to t = %2. Replace it with this one, at t = %3?</source>
        <translation>%1 enthält den Lauf bis t = %2. Durch diesen hier, bei t = %3, ersetzen?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Replace Another Notebook?</source>
        <translation>Ein anderes Laborbuch ersetzen?</translation>
    </message>
    <message>
        <source>%1 holds the notebook of %2. Save As keeps it, and Replace drops it.</source>
        <translation>%1 enthält das Laborbuch von %2. „Speichern unter“ behält es, und „Ersetzen“ verwirft es.</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>A cap on the automatic step</source>
        <translation>Eine Obergrenze für den automatischen Zeitschritt</translation>
    </message>
    <message>
        <source>A factor on the error that an automatic step may make</source>
        <translation>Ein Faktor für den Fehler, den ein automatischer Zeitschritt machen darf</translation>
    </message>
    <message>
        <source>A fixed time step; chosen from an error estimate if absent</source>
        <translation>Ein fester Zeitschritt; ohne Angabe aus einer Fehlerschätzung bestimmt</translation>
    </message>
    <message>
        <source>A pinned lattice, or a material that prefers another wave number</source>
        <translation>Ein fixiertes Kristallgitter oder ein Material, das eine andere Wellenzahl bevorzugt</translation>
    </message>
    <message>
        <source>Along x; as long as the box or longer gives a band</source>
        <translation>Entlang x; ab der Länge der Box entsteht ein Band</translation>
    </message>
    <message>
        <source>Along y; as long as the box or longer gives a band</source>
        <translation>Entlang y; ab der Länge der Box entsteht ein Band</translation>
    </message>
    <message>
        <source>Between the two grains, in degrees</source>
        <translation>Zwischen den beiden Körnern, in Grad</translation>
    </message>
    <message>
        <source>Degrees, anticlockwise</source>
        <translation>In Grad, gegen den Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Discs of lattice, or squares of noise</source>
        <translation>Kreise mit Kristallgitter oder Quadrate mit Rauschen</translation>
    </message>
    <message>
        <source>Half its width</source>
        <translation>Die halbe Breite</translation>
    </message>
    <message>
        <source>How fast it restores its density</source>
        <translation>Wie schnell es seine Dichte wiederherstellt</translation>
    </message>
    <message>
        <source>How hard it pins</source>
        <translation>Wie stark fixiert wird</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Wie viele</translation>
    </message>
    <message>
        <source>Its centre</source>
        <translation>Der Mittelpunkt</translation>
    </message>
    <message>
        <source>Its lattice constant is a / (1 + misfit)</source>
        <translation>Die Gitterkonstante ist a / (1 + Fehlpassung)</translation>
    </message>
    <message>
        <source>Its new value</source>
        <translation>Der neue Wert</translation>
    </message>
    <message>
        <source>Its radius</source>
        <translation>Der Radius</translation>
    </message>
    <message>
        <source>Keeps its middle this far above the solid; it stays if absent</source>
        <translation>Hält seine Mitte in diesem Abstand über dem Festkörper; ohne Angabe bleibt es stehen</translation>
    </message>
    <message>
        <source>Mixed with the scene&apos;s seed</source>
        <translation>Wird mit dem Startwert der Szene kombiniert</translation>
    </message>
    <message>
        <source>Of each seed</source>
        <translation>Gilt für jeden Keim</translation>
    </message>
    <message>
        <source>Of the solver&apos;s numbers</source>
        <translation>Gilt für die Zahlen des Lösers</translation>
    </message>
    <message>
        <source>Stretches the lattice along x</source>
        <translation>Dehnt das Kristallgitter entlang x</translation>
    </message>
    <message>
        <source>Stretches the lattice along y</source>
        <translation>Dehnt das Kristallgitter entlang y</translation>
    </message>
    <message>
        <source>That of one-mode theory if absent</source>
        <translation>Ohne Angabe der Wert der Einmodennäherung</translation>
    </message>
    <message>
        <source>The atom nearest to this point goes</source>
        <translation>Das diesem Punkt nächste Atom wird entfernt</translation>
    </message>
    <message>
        <source>The corners</source>
        <translation>Die Ecken</translation>
    </message>
    <message>
        <source>The lattice constant; the relaxed one if absent</source>
        <translation>Die Gitterkonstante; ohne Angabe die relaxierte</translation>
    </message>
    <message>
        <source>The mean of ψ in it; that of what it covers if absent</source>
        <translation>Der Mittelwert von ψ darin; ohne Angabe der des überdeckten Bereichs</translation>
    </message>
    <message>
        <source>The new settings</source>
        <translation>Die neuen Einstellungen</translation>
    </message>
    <message>
        <source>The path</source>
        <translation>Der Pfad</translation>
    </message>
    <message>
        <source>The scheme. The Euler ones are Elder and Grant&apos;s Methods I and II, and a draft is fast but has an inexact clock</source>
        <translation>Das Verfahren. Die Euler-Verfahren sind die Methoden I und II von Elder und Grant; ein Entwurf ist schnell, hat aber eine ungenaue Zeitskala</translation>
    </message>
    <message>
        <source>The standard deviation in each cell</source>
        <translation>Die Standardabweichung in jeder Zelle</translation>
    </message>
    <message>
        <source>The strain to reach</source>
        <translation>Die zu erreichende Dehnung</translation>
    </message>
    <message>
        <source>The time to get there</source>
        <translation>Die Zeit bis dahin</translation>
    </message>
    <message>
        <source>The time to get there; 0 is at once</source>
        <translation>Die Zeit bis dahin; 0 heißt sofort</translation>
    </message>
    <message>
        <source>The width of the liquid left at each boundary</source>
        <translation>Die Breite der Flüssigkeit, die an jeder Korngrenze bleibt</translation>
    </message>
    <message>
        <source>The width of the soft edge; 0 is sharp</source>
        <translation>Die Breite des weichen Rands; 0 heißt scharf</translation>
    </message>
    <message>
        <source>Waits for this strain; pauses at once if absent</source>
        <translation>Wartet auf diese Dehnung; hält ohne Angabe sofort an</translation>
    </message>
    <message>
        <source>What the strain rate drives</source>
        <translation>Worauf die Dehnrate wirkt</translation>
    </message>
    <message>
        <source>What to paint</source>
        <translation>Was gezeichnet wird</translation>
    </message>
    <message>
        <source>What to set</source>
        <translation>Was gesetzt wird</translation>
    </message>
    <message>
        <source>Where an atom lies; the shape&apos;s centre or first point if absent</source>
        <translation>Der Ort eines Atoms; ohne Angabe der Mittelpunkt oder erste Punkt der Form</translation>
    </message>
    <message>
        <source>Where one lies</source>
        <translation>Wo die eine liegt</translation>
    </message>
    <message>
        <source>Where the opposite one lies</source>
        <translation>Wo die entgegengesetzte liegt</translation>
    </message>
    <message>
        <source>Where to paint; everywhere if absent</source>
        <translation>Wo gezeichnet wird; ohne Angabe überall</translation>
    </message>
    <message>
        <source>Which kind it is</source>
        <translation>Um welche Art es sich handelt</translation>
    </message>
    <message>
        <source>amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>at</source>
        <translation>bei</translation>
    </message>
    <message>
        <source>at_strain</source>
        <translation>bei Dehnung</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>biaxial</source>
        <translation>biaxial</translation>
    </message>
    <message>
        <source>bicrystal</source>
        <translation>Bikristall</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>Mittelpunkt</translation>
    </message>
    <message>
        <source>command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>crystal</source>
        <translation>Kristall</translation>
    </message>
    <message>
        <source>density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>disc</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>double</source>
        <translation>doppelt</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>dt</source>
        <translation>dt</translation>
    </message>
    <message>
        <source>duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>edge</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>euler-filtered</source>
        <translation>Euler, gefiltert</translation>
    </message>
    <message>
        <source>euler-stencil</source>
        <translation>Euler, Differenzenstern</translation>
    </message>
    <message>
        <source>everywhere</source>
        <translation>überall</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>follow</source>
        <translation>Folgeabstand</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>Spalt</translation>
    </message>
    <message>
        <source>grains</source>
        <translation>Körner</translation>
    </message>
    <message>
        <source>grip</source>
        <translation>Einspannung</translation>
    </message>
    <message>
        <source>grips</source>
        <translation>Einspannungen</translation>
    </message>
    <message>
        <source>height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>insert-dislocations</source>
        <translation>Versetzungen einfügen</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>lattice</source>
        <translation>Kristallgitter</translation>
    </message>
    <message>
        <source>liquid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>max_dt</source>
        <translation>max. dt</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>misfit</source>
        <translation>Fehlpassung</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>notch</source>
        <translation>Kerbe</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>paint</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>polycrystal</source>
        <translation>Polykristall</translation>
    </message>
    <message>
        <source>polygon</source>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>psi0</source>
        <translation>ψ₀</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>ramp-strain</source>
        <translation>Dehnungsrampe</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>remove-atom</source>
        <translation>Atom entfernen</translation>
    </message>
    <message>
        <source>reservoir</source>
        <translation>Reservoir</translation>
    </message>
    <message>
        <source>scatter-seeds</source>
        <translation>Keime streuen</translation>
    </message>
    <message>
        <source>seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>set-loading-mode</source>
        <translation>Belastungsart setzen</translation>
    </message>
    <message>
        <source>set-solver</source>
        <translation>Löser setzen</translation>
    </message>
    <message>
        <source>shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>shear</source>
        <translation>Scherung</translation>
    </message>
    <message>
        <source>single</source>
        <translation>einfach</translation>
    </message>
    <message>
        <source>solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>spacing</source>
        <translation>Gitterkonstante</translation>
    </message>
    <message>
        <source>spectral</source>
        <translation>spektral</translation>
    </message>
    <message>
        <source>square</source>
        <translation>Quadratgitter</translation>
    </message>
    <message>
        <source>strain</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>strain-rate</source>
        <translation>Dehnrate</translation>
    </message>
    <message>
        <source>strain_x</source>
        <translation>Dehnung x</translation>
    </message>
    <message>
        <source>strain_y</source>
        <translation>Dehnung y</translation>
    </message>
    <message>
        <source>strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>stripes</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>stroke</source>
        <translation>Strich</translation>
    </message>
    <message>
        <source>substrate</source>
        <translation>Substrat</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>triangular</source>
        <translation>Dreiecksgitter</translation>
    </message>
    <message>
        <source>type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>wave-number</source>
        <translation>Wellenzahl</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>zero-strain</source>
        <translation>Dehnung nullen</translation>
    </message>
    <message>
        <source>A value for each cell; it repeats on a larger grid</source>
        <translation>Ein Wert für jede Zelle; auf einem größeren Gitter wiederholt es sich</translation>
    </message>
    <message>
        <source>Along x</source>
        <translation>Entlang x</translation>
    </message>
    <message>
        <source>Along y</source>
        <translation>Entlang y</translation>
    </message>
    <message>
        <source>Cells along x</source>
        <translation>Zellen entlang x</translation>
    </message>
    <message>
        <source>Cells along y</source>
        <translation>Zellen entlang y</translation>
    </message>
    <message>
        <source>Degrees, anticlockwise; below 0 is liquid</source>
        <translation>Grad, gegen den Uhrzeigersinn; unter 0 ist Flüssigkeit</translation>
    </message>
    <message>
        <source>Little-endian float32 from the bottom row up, packed by zlib, in base64</source>
        <translation>float32 in Little-Endian von der untersten Zeile an, mit zlib gepackt, in base64</translation>
    </message>
    <message>
        <source>The degrees over which the grains&apos; angles lie; 60 is all</source>
        <translation>Über so viele Grad verteilen sich die Winkel der Körner; 60 sind alle</translation>
    </message>
    <message>
        <source>The map repeats after this; the box&apos;s if absent</source>
        <translation>Danach wiederholt sich die Karte; ohne Angabe das Maß der Box</translation>
    </message>
    <message>
        <source>The shape is where this is above ½</source>
        <translation>Die Form liegt, wo dies über ½ ist</translation>
    </message>
    <message>
        <source>Where the atoms lie</source>
        <translation>Wo die Atome liegen</translation>
    </message>
    <message>
        <source>angles</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>atoms</source>
        <translation>Atome</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>grain-map</source>
        <translation>Kornkarte</translation>
    </message>
    <message>
        <source>mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <source>nx</source>
        <translation>nx</translation>
    </message>
    <message>
        <source>ny</source>
        <translation>ny</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>psi</source>
        <translation>psi</translation>
    </message>
    <message>
        <source>spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>A tilt about z, or a twist about x</source>
        <translation>Eine Kippung um z oder eine Drehung um x</translation>
    </message>
    <message>
        <source>Along z; the whole box&apos;s if absent</source>
        <translation>Entlang z; ohne Angabe die der ganzen Box</translation>
    </message>
    <message>
        <source>An alloy&apos;s c in it; as it was if absent</source>
        <translation>Das c einer Legierung darin; ohne Angabe unverändert</translation>
    </message>
    <message>
        <source>How fast it moves through the box</source>
        <translation>Wie schnell es sich durch die Box bewegt</translation>
    </message>
    <message>
        <source>How much warmer it gets in a unit of length, from the shape&apos;s centre</source>
        <translation>Wie viel wärmer es je Längeneinheit wird, von der Mitte der Form aus</translation>
    </message>
    <message>
        <source>The axis along which the shape goes right through the box</source>
        <translation>Die Achse, entlang der die Form ganz durch die Box geht</translation>
    </message>
    <message>
        <source>The concentration c of an alloy</source>
        <translation>Die Konzentration c einer Legierung</translation>
    </message>
    <message>
        <source>The same for an alloy&apos;s c</source>
        <translation>Dasselbe für das c einer Legierung</translation>
    </message>
    <message>
        <source>What is added to r: above 0 warms, and below 0 cools</source>
        <translation>Was zu r addiert wird: Über 0 wärmt, unter 0 kühlt</translation>
    </message>
    <message>
        <source>What the angle turns about; z if absent</source>
        <translation>Worum der Winkel dreht; ohne Angabe z</translation>
    </message>
    <message>
        <source>Whether it adds to the heat that is there, replaces it, or is a torch, which puts out the last</source>
        <translation>Ob es zur vorhandenen Wärme hinzukommt, sie ersetzt oder ein Brenner ist, der den vorigen löscht</translation>
    </message>
    <message>
        <source>add</source>
        <translation>addieren</translation>
    </message>
    <message>
        <source>axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>bcc</source>
        <translation>bcc</translation>
    </message>
    <message>
        <source>boundary</source>
        <translation>Korngrenze</translation>
    </message>
    <message>
        <source>composition</source>
        <translation>Zusammensetzung</translation>
    </message>
    <message>
        <source>delta_r</source>
        <translation>Δr</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>gradient</source>
        <translation>Gradient</translation>
    </message>
    <message>
        <source>heat</source>
        <translation>Wärme</translation>
    </message>
    <message>
        <source>replace</source>
        <translation>ersetzen</translation>
    </message>
    <message>
        <source>through</source>
        <translation>durch</translation>
    </message>
    <message>
        <source>tilt</source>
        <translation>Kippung</translation>
    </message>
    <message>
        <source>torch</source>
        <translation>Brenner</translation>
    </message>
    <message>
        <source>twist</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>The stress to hold; the strain is held if absent</source>
        <translation>Die zu haltende Spannung; ohne Angabe wird die Dehnung gehalten</translation>
    </message>
    <message>
        <source>hold-stress</source>
        <translation>Spannung halten</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Whether a comparison begins or ends</source>
        <translation>Ob ein Vergleich beginnt oder endet</translation>
    </message>
    <message>
        <source>compare</source>
        <translation>vergleichen</translation>
    </message>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>The pattern; if absent, that of a formula or of model.lattice, and else triangular</source>
        <translation>Das Muster; ohne Angabe das einer Formel oder von model.lattice, sonst dreieckig</translation>
    </message>
    <message>
        <source>dodecagonal</source>
        <translation>zwölfzählig</translation>
    </message>
    <message>
        <source>fcc</source>
        <translation>kfz</translation>
    </message>
    <message>
        <source>honeycomb</source>
        <translation>Wabengitter</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>built-in-commands</source>
        <translation>Befehle eingebauter Modelle</translation>
    </message>
    <message>
        <source>c0</source>
        <translation>c0</translation>
    </message>
    <message>
        <source>eta</source>
        <translation>eta</translation>
    </message>
    <message>
        <source>r1</source>
        <translation>r1</translation>
    </message>
    <message>
        <source>r2</source>
        <translation>r2</translation>
    </message>
    <message>
        <source>u</source>
        <translation>u</translation>
    </message>
    <message>
        <source>w</source>
        <translation>w</translation>
    </message>
    <message>
        <source>Stops after so many moves; 0 goes on to the minimum</source>
        <translation>Hält nach so vielen Zügen an; 0 geht bis zum Minimum</translation>
    </message>
    <message>
        <source>Whether the sample settles after each small strain</source>
        <translation>Ob die Probe nach jeder kleinen Dehnung relaxiert</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>set-quasi-static</source>
        <translation>quasistatisch belasten</translation>
    </message>
    <message>
        <source>settle</source>
        <translation>relaxieren</translation>
    </message>
</context>
<context>
    <name>SceneWords</name>
    <message>
        <source>Seed</source>
        <translation>Keim</translation>
    </message>
    <message>
        <source>radius %1</source>
        <translation>Radius %1</translation>
    </message>
    <message>
        <source>begin to compare</source>
        <translation>Vergleich beginnen</translation>
    </message>
    <message>
        <source>stop comparing</source>
        <translation>Vergleich beenden</translation>
    </message>
    <message>
        <source>%1 scattered seeds</source>
        <translation>%1 gestreute Keime</translation>
    </message>
    <message>
        <source>ramp %1 to %2</source>
        <translation>Rampe: %1 auf %2</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>ramp strain to %1%</source>
        <translation>Rampe: Dehnung auf %1&#xa0;%</translation>
    </message>
    <message>
        <source>hold stress at %1</source>
        <translation>Spannung bei %1 halten</translation>
    </message>
    <message>
        <source>hold the strain</source>
        <translation>Dehnung halten</translation>
    </message>
    <message>
        <source>loading: %1</source>
        <translation>Belastung: %1</translation>
    </message>
    <message>
        <source>solver: %1</source>
        <translation>Löser: %1</translation>
    </message>
    <message>
        <source>pause at strain %1%</source>
        <translation>Pause bei %1&#xa0;% Dehnung</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>t = %1</source>
        <translation>t = %1</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>load quasi-statically</source>
        <translation>quasistatisch belasten</translation>
    </message>
    <message>
        <source>load in time</source>
        <translation>in der Zeit belasten</translation>
    </message>
</context>
<context>
    <name>Widgets</name>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
</context>
<context>
    <name>pfc::AnswerBox</name>
    <message>
        <source>%1 (1 point)</source>
        <translation>%1 (1 Punkt)</translation>
    </message>
    <message>
        <source>%1 (%2 points)</source>
        <translation>%1 (%2 Punkte)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Type a number</source>
        <translation>Zahl eingeben</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>The answer: %1</source>
        <translation>Die Antwort: %1</translation>
    </message>
    <message>
        <source>✓ Right. The answer: %1</source>
        <translation>✓ Richtig. Die Antwort: %1</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>Nicht ganz. Die Antwort: %1</translation>
    </message>
    <message>
        <source>Type only a number, such as %1.</source>
        <translation>Geben Sie nur eine Zahl ein, etwa %1.</translation>
    </message>
    <message>
        <source>Noted. You can change it until you hand in.</source>
        <translation>Notiert. Bis zur Abgabe können Sie es ändern.</translation>
    </message>
</context>
<context>
    <name>pfc::AxesDialog</name>
    <message>
        <source>Axes: %1</source>
        <translation>Achsen: %1</translation>
    </message>
    <message>
        <source>Pictures and films use these too, and the scene keeps them.</source>
        <translation>Bilder und Filme verwenden sie auch, und die Szene behält sie.</translation>
    </message>
    <message>
        <source>Lowest value</source>
        <translation>Kleinster Wert</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>Größter Wert</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Waagerechte Achse</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Senkrechte Achse</translation>
    </message>
</context>
<context>
    <name>pfc::ChartWidget</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
</context>
<context>
    <name>pfc::Classroom</name>
    <message>
        <source>&amp;Gallery…</source>
        <translation>&amp;Galerie…</translation>
    </message>
    <message>
        <source>Presets and lessons</source>
        <translation>Vorlagen und Lektionen</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>&amp;Next Step of the Lesson</source>
        <translation>&amp;Nächster Schritt der Lektion</translation>
    </message>
    <message>
        <source>Pre&amp;vious Step of the Lesson</source>
        <translation>&amp;Vorheriger Schritt der Lektion</translation>
    </message>
    <message>
        <source>Record This P&amp;oint</source>
        <translation>Messpunkt au&amp;fnehmen</translation>
    </message>
    <message>
        <source>Keep the present parameters and measures in the notebook</source>
        <translation>Die aktuellen Parameter und Messwerte im Laborbuch festhalten</translation>
    </message>
    <message>
        <source>Note&amp;book…</source>
        <translation>Labor&amp;buch…</translation>
    </message>
    <message>
        <source>Point %1 is in the notebook. Shift+K shows it.</source>
        <translation>Messpunkt %1 steht im Laborbuch. Umschalt+K zeigt es an.</translation>
    </message>
    <message>
        <source>A &amp;Table over the Plot…</source>
        <translation>&amp;Tabelle über dem Diagramm…</translation>
    </message>
    <message>
        <source>About This &amp;Preset</source>
        <translation>Über diese &amp;Vorlage</translation>
    </message>
    <message>
        <source>What this preset shows, and things to try</source>
        <translation>Was diese Vorlage zeigt und was Sie ausprobieren können</translation>
    </message>
    <message>
        <source>This scene has no description.</source>
        <translation>Diese Szene hat keine Beschreibung.</translation>
    </message>
    <message>
        <source>The &amp;Model</source>
        <translation>Das &amp;Modell</translation>
    </message>
    <message>
        <source>&amp;Views and Plots</source>
        <translation>&amp;Ansichten und Diagramme</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About PFC Studio</source>
        <translation>Über &amp;PFC Studio</translation>
    </message>
    <message>
        <source>About PFC Studio</source>
        <translation>Über PFC Studio</translation>
    </message>
    <message>
        <source>Point %1 is in the notebook, but the box has not settled yet.</source>
        <translation>Punkt %1 steht im Laborbuch, aber die Box ist noch nicht zur Ruhe gekommen.</translation>
    </message>
    <message>
        <source>Re&amp;move the Table</source>
        <translation>Tabelle ent&amp;fernen</translation>
    </message>
    <message>
        <source>&amp;Lessons…</source>
        <translation>&amp;Lektionen…</translation>
    </message>
    <message>
        <source>Guided lessons, step by step</source>
        <translation>Geführte Lektionen, Schritt für Schritt</translation>
    </message>
    <message>
        <source>&amp;Unlock All Controls in This Lesson</source>
        <translation>Alle &amp;Bedienelemente in dieser Lektion freigeben</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
    <message>
        <source>PFC Studio %1

See and steer crystals with the phase field crystal model of Elder and Grant.

Free software under the GNU General Public License, version 3 or later, with no warranty.

The German is a machine translation.</source>
        <translation>PFC Studio %1

Kristalle sehen und steuern, mit dem Phasenfeldkristall-Modell von Elder und Grant.

Freie Software unter der GNU General Public License, Version 3 oder später, ohne Gewährleistung.

Die deutsche Fassung ist eine maschinelle Übersetzung.</translation>
    </message>
</context>
<context>
    <name>pfc::ColoursDialog</name>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Angles always go once round the wheel of colours.</source>
        <translation>Winkel laufen immer einmal um den Farbkreis.</translation>
    </message>
    <message>
        <source>Pictures and films use these too, and the scene keeps them.</source>
        <translation>Bilder und Filme verwenden sie auch, und die Szene behält sie.</translation>
    </message>
    <message>
        <source>Colour map</source>
        <translation>Farbskala</translation>
    </message>
    <message>
        <source>The view&apos;s own</source>
        <translation>Die der Ansicht</translation>
    </message>
    <message>
        <source>Lowest value</source>
        <translation>Kleinster Wert</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>Größter Wert</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>As It Is Now</source>
        <translation>Wie jetzt</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
</context>
<context>
    <name>pfc::CommandForm</name>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>x y</source>
        <translation>x y</translation>
    </message>
    <message>
        <source>%1 needs x and y, with a space between them.</source>
        <translation>%1 braucht x und y, mit einem Leerzeichen dazwischen.</translation>
    </message>
</context>
<context>
    <name>pfc::DataDialog</name>
    <message>
        <source>Field for NumPy (.npy)</source>
        <translation>Feld für NumPy (.npy)</translation>
    </message>
    <message>
        <source>Field for ParaView (.vti)</source>
        <translation>Feld für ParaView (.vti)</translation>
    </message>
    <message>
        <source>Image data with the box&apos;s spacing and shear.</source>
        <translation>Bilddaten mit Gitterweite und Scherung der Box.</translation>
    </message>
    <message>
        <source>Atoms for OVITO or ASE (.xyz)</source>
        <translation>Atome für OVITO oder ASE (.xyz)</translation>
    </message>
    <message>
        <source>Positions in ångströms, with coordination, grain and angle.</source>
        <translation>Positionen in Ångström, mit Koordinationszahl, Korn und Winkel.</translation>
    </message>
    <message>
        <source>Positions, with coordination, grain and angle.</source>
        <translation>Positionen, mit Koordinationszahl, Korn und Winkel.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>&amp;Field</source>
        <translation>&amp;Feld</translation>
    </message>
    <message>
        <source>NumPy array</source>
        <translation>NumPy-Array</translation>
    </message>
    <message>
        <source>VTK image</source>
        <translation>VTK-Bild</translation>
    </message>
    <message>
        <source>Extended XYZ</source>
        <translation>Erweitertes XYZ</translation>
    </message>
    <message>
        <source>An array of shape (ny, nx) or (nz, ny, nx), with row 0 at y = 0.</source>
        <translation>Ein Array der Form (ny, nx) oder (nz, ny, nx), mit Zeile 0 bei y = 0.</translation>
    </message>
    <message>
        <source>Export a Field, Atoms or Grains</source>
        <translation>Feld, Atome oder Körner exportieren</translation>
    </message>
    <message>
        <source>Grain labels for ImageJ (.tif)</source>
        <translation>Kornnummern für ImageJ (.tif)</translation>
    </message>
    <message>
        <source>A 16-bit picture with a number for each grain, and 0 in the liquid.</source>
        <translation>Ein 16-Bit-Bild mit einer Nummer für jedes Korn und 0 in der Flüssigkeit.</translation>
    </message>
    <message>
        <source>Orientation map for MTEX or orix (.ctf)</source>
        <translation>Orientierungskarte für MTEX oder orix (.ctf)</translation>
    </message>
    <message>
        <source>Each cell has its grain&apos;s angle, and the liquid is unindexed.</source>
        <translation>Jede Zelle hat den Winkel ihres Korns, und die Flüssigkeit ist nicht indiziert.</translation>
    </message>
    <message>
        <source>TIFF picture</source>
        <translation>TIFF-Bild</translation>
    </message>
    <message>
        <source>Orientation map</source>
        <translation>Orientierungskarte</translation>
    </message>
</context>
<context>
    <name>pfc::DepthBar</name>
    <message>
        <source>Place of the slice</source>
        <translation>Lage des Schnitts</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Aufschneiden</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defekte</translation>
    </message>
    <message>
        <source>The axis along which the slice moves</source>
        <translation>Die Achse, entlang der sich der Schnitt bewegt</translation>
    </message>
    <message>
        <source>How deep the tools paint</source>
        <translation>Wie tief die Werkzeuge malen</translation>
    </message>
    <message>
        <source>Paint a ball</source>
        <translation>Kugel malen</translation>
    </message>
    <message>
        <source>Paint through</source>
        <translation>Durchmalen</translation>
    </message>
    <message>
        <source>The colours of the spheres</source>
        <translation>Die Farben der Kugeln</translation>
    </message>
    <message>
        <source>By grain</source>
        <translation>Nach Korn</translation>
    </message>
    <message>
        <source>By structure</source>
        <translation>Nach Struktur</translation>
    </message>
    <message>
        <source>No spheres</source>
        <translation>Keine Kugeln</translation>
    </message>
    <message>
        <source>Leave out the atoms in front of the slice</source>
        <translation>Die Atome vor dem Schnitt weglassen</translation>
    </message>
    <message>
        <source>Leave out the atoms of perfect bcc</source>
        <translation>Die Atome in perfektem bcc weglassen</translation>
    </message>
    <message>
        <source>slice</source>
        <translation>Schnitt</translation>
    </message>
</context>
<context>
    <name>pfc::DescribeDialog</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
</context>
<context>
    <name>pfc::Document</name>
    <message>
        <source>Your notebook has come along, as you asked. Shift+K shows it.</source>
        <translation>Ihr Laborbuch ist wie gewünscht mitgekommen. Umschalt+K zeigt es.</translation>
    </message>
    <message>
        <source>Setting up the scene…</source>
        <translation>Die Szene wird aufgebaut …</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet …</translation>
    </message>
    <message>
        <source>Starting again…</source>
        <translation>Der Lauf beginnt von vorn …</translation>
    </message>
    <message>
        <source>A change to the notebook was undone.</source>
        <translation>Eine Änderung am Laborbuch wurde rückgängig gemacht.</translation>
    </message>
    <message>
        <source>A change to the notebook was redone.</source>
        <translation>Eine Änderung am Laborbuch wurde wiederholt.</translation>
    </message>
</context>
<context>
    <name>pfc::EventDialog</name>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>at time</source>
        <translation>zur Zeit</translation>
    </message>
</context>
<context>
    <name>pfc::ExportDialog</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>There is not enough memory. Try a smaller size.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Versuchen Sie eine kleinere Größe.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation>Neuer Ordner:</translation>
    </message>
    <message>
        <source>Replace the Results?</source>
        <translation>Ergebnisse ersetzen?</translation>
    </message>
    <message>
        <source>The folder %1 holds earlier results. Replace them?</source>
        <translation>Der Ordner %1 enthält frühere Ergebnisse. Ersetzen?</translation>
    </message>
</context>
<context>
    <name>pfc::ExportMenu</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Bild…</translation>
    </message>
    <message>
        <source>&amp;Copy the View</source>
        <translation>Ansicht &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Film…</source>
        <translation>&amp;Film…</translation>
    </message>
    <message>
        <source>P&amp;lot…</source>
        <translation>&amp;Diagramm…</translation>
    </message>
    <message>
        <source>P&amp;hase Diagram…</source>
        <translation>&amp;Phasendiagramm…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>The view is on the clipboard.</source>
        <translation>Die Ansicht ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Export the Plot</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>Bild (*.png)</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>SVG (*.svg)</source>
        <translation>SVG (*.svg)</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>&amp;Strip of Times…</source>
        <translation>&amp;Bildfolge…</translation>
    </message>
    <message>
        <source>&amp;Data over Time…</source>
        <translation>&amp;Daten über die Zeit…</translation>
    </message>
    <message>
        <source>Field, &amp;Atoms or Grains…</source>
        <translation>Feld, &amp;Atome oder Körner…</translation>
    </message>
    <message>
        <source>Copy as P&amp;ython</source>
        <translation>Als P&amp;ython kopieren</translation>
    </message>
    <message>
        <source>Copy a script that repeats all that was done, up to now</source>
        <translation>Ein Skript kopieren, das alles bisher Getane wiederholt</translation>
    </message>
    <message>
        <source>No Script</source>
        <translation>Kein Skript</translation>
    </message>
</context>
<context>
    <name>pfc::FileControls</name>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>Start a new scene</source>
        <translation>Eine neue Szene beginnen</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a preset, a project or an exported picture</source>
        <translation>Eine Vorlage, ein Projekt oder ein exportiertes Bild öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save the project as it stands</source>
        <translation>Das Projekt im aktuellen Stand speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save as a &amp;Preset…</source>
        <translation>Als &amp;Vorlage speichern…</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>No autosave: %1</source>
        <translation>Keine automatische Sicherung: %1</translation>
    </message>
    <message>
        <source>Your changes have not been saved.</source>
        <translation>Ihre Änderungen wurden nicht gespeichert.</translation>
    </message>
    <message>
        <source>The run up to t = %1 has not been saved.</source>
        <translation>Der Lauf bis t = %1 wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Save keeps the end of the timeline, at t = %1.</source>
        <translation>„Speichern“ sichert das Ende der Zeitleiste, bei t = %1.</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>Recover Your Work?</source>
        <translation>Arbeit wiederherstellen?</translation>
    </message>
    <message>
        <source>PFC Studio did not close properly. Open what it saved on %1?</source>
        <translation>PFC Studio wurde nicht ordnungsgemäß beendet. Die Sicherung vom %1 öffnen?</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Presets, projects and pictures (*.json *.JSON *.pfcz *.PFCZ *.png *.PNG);;All files (*)</source>
        <translation>Vorlagen, Projekte und Bilder (*.json *.JSON *.pfcz *.PFCZ *.png *.PNG);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Projects (*.pfcz)</source>
        <translation>Projekte (*.pfcz)</translation>
    </message>
    <message>
        <source>Saved %1 at t = %2, without the rest of the timeline</source>
        <translation>%1 bei t = %2 gespeichert, ohne den Rest der Zeitleiste</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save as a Preset</source>
        <translation>Als Vorlage speichern</translation>
    </message>
    <message>
        <source>Presets (*.json)</source>
        <translation>Vorlagen (*.json)</translation>
    </message>
    <message>
        <source>Saved Without Its Field</source>
        <translation>Ohne Feld gespeichert</translation>
    </message>
    <message>
        <source>This run began from a field, which a preset cannot hold. Save a project to keep it.</source>
        <translation>Dieser Lauf ging von einem Feld aus, das eine Vorlage nicht aufnehmen kann. Speichern Sie ein Projekt, um es zu behalten.</translation>
    </message>
    <message>
        <source>Saved. It is in the gallery now.</source>
        <translation>Gespeichert. Die Vorlage steht jetzt in der Galerie.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>%1[*] – PFC Studio</source>
        <translation>%1[*] – PFC Studio</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Nothing was saved, because another document was being opened.</source>
        <translation>Es wurde nichts gespeichert, weil gerade ein anderes Dokument geöffnet wurde.</translation>
    </message>
    <message>
        <source>The notebook has unsaved changes.</source>
        <translation>Das Laborbuch hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>&amp;Take the notebook along</source>
        <translation>Das Laborbuch &amp;mitnehmen</translation>
    </message>
    <message>
        <source>Save the Lesson</source>
        <translation>Lektion speichern</translation>
    </message>
    <message>
        <source>This file holds the answers. Keep it for marking, and give your students a handout.</source>
        <translation>Diese Datei enthält die Antworten. Behalten Sie sie für die Bewertung, und geben Sie Ihren Studierenden ein Arbeitsblatt.</translation>
    </message>
    <message>
        <source>A preset replays the scene from its start, with all that you did.</source>
        <translation>Eine Vorlage spielt die Szene von Anfang an ab, mit all Ihren Eingriffen.</translation>
    </message>
    <message>
        <source>&amp;Import a Picture, Map, Atoms or Field…</source>
        <translation>Bild, Karte, Atome oder Feld &amp;importieren…</translation>
    </message>
    <message>
        <source>Samples (%1);;All files (*)</source>
        <translation>Proben (%1);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>pfc::FilmDialog</name>
    <message>
        <source>Export Film</source>
        <translation>Film exportieren</translation>
    </message>
    <message>
        <source>Time of the first frame</source>
        <translation>Zeit des ersten Bildes</translation>
    </message>
    <message>
        <source>Time of the last frame</source>
        <translation>Zeit des letzten Bildes</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Bilder pro Sekunde</translation>
    </message>
    <message>
        <source>MP4 film</source>
        <translation>MP4-Film</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Animiertes GIF</translation>
    </message>
    <message>
        <source>Numbered PNGs</source>
        <translation>Nummerierte PNGs</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>&amp;Zeit</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>F&amp;rames</source>
        <translation>&amp;Bilder</translation>
    </message>
    <message>
        <source>at</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>a second</source>
        <translation>pro Sekunde</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>The last frame cannot come before the first.</source>
        <translation>Das letzte Bild kann nicht vor dem ersten liegen.</translation>
    </message>
    <message>
        <source>The scene is run again, for a film of %1 s.</source>
        <translation>Die Szene wird neu gerechnet, für einen Film von %1 s.</translation>
    </message>
    <message>
        <source>Install ffmpeg to make MP4 and GIF.</source>
        <translation>Installieren Sie ffmpeg, um MP4 und GIF zu erzeugen.</translation>
    </message>
</context>
<context>
    <name>pfc::FitBar</name>
    <message>
        <source>Kind of fit</source>
        <translation>Art der Anpassung</translation>
    </message>
    <message>
        <source>Fit a line</source>
        <translation>Gerade anpassen</translation>
    </message>
    <message>
        <source>Fit a power law</source>
        <translation>Potenzgesetz anpassen</translation>
    </message>
    <message>
        <source>To Notebook</source>
        <translation>Ins Notizbuch</translation>
    </message>
    <message>
        <source>%1 against %2, from %3 to %4: %5</source>
        <translation>%1 gegen %2, von %3 bis %4: %5</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>A power law needs three positive points in the range.</source>
        <translation>Ein Potenzgesetz braucht drei positive Punkte im Bereich.</translation>
    </message>
    <message>
        <source>A line needs three points in the range.</source>
        <translation>Eine Gerade braucht drei Punkte im Bereich.</translation>
    </message>
    <message>
        <source>exponent %1</source>
        <translation>Exponent %1</translation>
    </message>
    <message>
        <source>slope %1</source>
        <translation>Steigung %1</translation>
    </message>
    <message>
        <source>Fitted from %1 to %2. The error is that of this one curve, and another seed may differ by more.</source>
        <translation>Angepasst von %1 bis %2. Der Fehler gilt für diese eine Kurve, und ein anderer Startwert kann stärker abweichen.</translation>
    </message>
    <message>
        <source>(%1 points)</source>
        <translation>(%1 Punkte)</translation>
    </message>
</context>
<context>
    <name>pfc::FitDialog</name>
    <message>
        <source>Show &amp;lengths in ångströms</source>
        <translation>&amp;Längen in Ångström anzeigen</translation>
    </message>
    <message>
        <source>Set &amp;r to this liquid</source>
        <translation>&amp;r für diese Flüssigkeit setzen</translation>
    </message>
    <message>
        <source>Fit to a material</source>
        <translation>An ein Material anpassen</translation>
    </message>
    <message>
        <source>&amp;Open a table…</source>
        <translation>&amp;Tabelle öffnen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The measured structure factor and its fit</source>
        <translation>Der gemessene Strukturfaktor und seine Anpassung</translation>
    </message>
    <message>
        <source>Result of the fit</source>
        <translation>Ergebnis der Anpassung</translation>
    </message>
    <message>
        <source>Open a table of S(q)</source>
        <translation>Tabelle mit S(q) öffnen</translation>
    </message>
    <message>
        <source>The table needs a column of q, in Å⁻¹, and one of the liquid&apos;s S(q). The model&apos;s 1/S = 1/S(q₀) + λ (q₀² − q²)² is fitted to the top of its main peak.</source>
        <translation>Die Tabelle braucht eine Spalte mit q in Å⁻¹ und eine mit dem S(q) der Flüssigkeit. Die Modellfunktion 1/S = 1/S(q₀) + λ (q₀² − q²)² wird an die Spitze des Hauptpeaks angepasst.</translation>
    </message>
    <message>
        <source>q (Å⁻¹)</source>
        <translation>q (Å⁻¹)</translation>
    </message>
    <message>
        <source>S(q)</source>
        <translation>S(q)</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>points that were fitted</source>
        <translation>Punkte der Anpassung</translation>
    </message>
    <message>
        <source>Open a table of S(q), or drop one here</source>
        <translation>Öffnen Sie eine Tabelle mit S(q), oder ziehen Sie eine hierher</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>q₀ = %1 Å⁻¹,  S(q₀) = %2,  λ = %3 Å⁴,  so r + 3ψ₀² = %4.</source>
        <translation>q₀ = %1 Å⁻¹,  S(q₀) = %2,  λ = %3 Å⁴,  also r + 3ψ₀² = %4.</translation>
    </message>
    <message>
        <source>The unit of length is %1 Å, and the crystal&apos;s lattice constant %2 Å.</source>
        <translation>Die Längeneinheit ist %1 Å, die Gitterkonstante des Kristalls %2 Å.</translation>
    </message>
    <message>
        <source>q is column %1, converted from nm⁻¹, and S is column %2.</source>
        <translation>q ist Spalte %1, umgerechnet aus nm⁻¹, und S ist Spalte %2.</translation>
    </message>
    <message>
        <source>q is column %1, and S is column %2.</source>
        <translation>q ist Spalte %1, und S ist Spalte %2.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Use the &amp;whole table</source>
        <translation>&amp;Ganze Tabelle verwenden</translation>
    </message>
    <message>
        <source>Opens a liquid whose free energy has all of this S(q) as its kernel</source>
        <translation>Öffnet eine Flüssigkeit, deren freie Energie dieses ganze S(q) als Kern hat</translation>
    </message>
    <message>
        <source>Keeps ψ₀, and moves r until the model&apos;s liquid has a peak of the fitted shape</source>
        <translation>Behält ψ₀ und verschiebt r, bis die Flüssigkeit des Modells einen Gipfel der angepassten Form hat</translation>
    </message>
</context>
<context>
    <name>pfc::FramesDialog</name>
    <message>
        <source>Export Data over Time</source>
        <translation>Daten über die Zeit exportieren</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Each grain has the id that the window shows.</source>
        <translation>Jedes Korn hat die Nummer, die das Fenster zeigt.</translation>
    </message>
    <message>
        <source>The scene is run again. A folder gets its fields, for NumPy and ParaView, its atoms, and tables of its grains, boundaries, dislocations and cracks.</source>
        <translation>Die Szene läuft noch einmal. Ein Ordner erhält ihre Felder für NumPy und ParaView, ihre Atome sowie Tabellen ihrer Körner, Korngrenzen, Versetzungen und Risse.</translation>
    </message>
    <message>
        <source>The window has not followed this run&apos;s grains from its start, so they will have other ids. Replay the run to see those.</source>
        <translation>Das Fenster hat die Körner dieses Laufs nicht von Anfang an verfolgt, daher bekommen sie andere Nummern. Wiederholen Sie den Lauf, um diese zu sehen.</translation>
    </message>
</context>
<context>
    <name>pfc::Gallery</name>
    <message>
        <source>My presets</source>
        <translation>Meine Vorlagen</translation>
    </message>
    <message>
        <source>Things to try:</source>
        <translation>Zum Ausprobieren:</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Themen</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Homework</source>
        <translation>Hausaufgabe</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>This scene uses the paper’s sign of ψ: atoms are minima, drawn bright, and the liquid is the denser phase. Edit → Mirror the Sign of ψ gives it the sign of the lessons.</source>
        <translation>Diese Szene verwendet das Vorzeichen von ψ aus dem Artikel: Atome sind Minima und werden hell gezeichnet, und die Flüssigkeit ist die dichtere Phase. Bearbeiten → Vorzeichen von ψ spiegeln gibt ihr das Vorzeichen der Lektionen.</translation>
    </message>
</context>
<context>
    <name>pfc::GridFields</name>
    <message>
        <source>Width in cells</source>
        <translation>Breite in Zellen</translation>
    </message>
    <message>
        <source>Height in cells</source>
        <translation>Höhe in Zellen</translation>
    </message>
    <message>
        <source>A height of 1 gives the one-dimensional model.</source>
        <translation>Die Höhe 1 ergibt das eindimensionale Modell.</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>This size has a large prime factor, so it may run slowly.</source>
        <translation>Diese Größe hat einen großen Primfaktor; der Lauf kann daher langsam sein.</translation>
    </message>
    <message>
        <source>Room for about %L1 atoms.</source>
        <translation>Platz für etwa %L1 Atome.</translation>
    </message>
    <message>
        <source>Depth in cells</source>
        <translation>Tiefe in Zellen</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 verwenden</translation>
    </message>
</context>
<context>
    <name>pfc::HandInDialog</name>
    <message>
        <source>Hand In</source>
        <translation>Abgeben</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>No question is left open.</source>
        <translation>Keine Frage ist mehr offen.</translation>
    </message>
    <message>
        <source>Hand in the project, since that is what gets marked. The PDF is for reading and printing.</source>
        <translation>Geben Sie das Projekt ab, denn dieses wird bewertet. Das PDF dient zum Lesen und Drucken.</translation>
    </message>
    <message>
        <source>Save the Project…</source>
        <translation>Projekt speichern…</translation>
    </message>
    <message>
        <source>Export a PDF…</source>
        <translation>PDF exportieren…</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>There is no answer yet in %1. You can go back there.</source>
        <translation>In %1 fehlt noch eine Antwort. Sie können dorthin zurückgehen.</translation>
    </message>
</context>
<context>
    <name>pfc::HelpDialog</name>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Help pages</source>
        <translation>Hilfeseiten</translation>
    </message>
    <message>
        <source>The Model</source>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>Views and Plots</source>
        <translation>Ansichten und Diagramme</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossar</translation>
    </message>
</context>
<context>
    <name>pfc::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>The scene runs again from the start. Undo takes this back.</source>
        <translation>Die Szene läuft von vorn. Rückgängig nimmt das zurück.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>Die Datei</translation>
    </message>
    <message>
        <source>The sample that it becomes</source>
        <translation>Die Probe, die daraus wird</translation>
    </message>
</context>
<context>
    <name>pfc::ImportForm</name>
    <message>
        <source>Take the background for the shape</source>
        <translation>Den Hintergrund als Form nehmen</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Least angle</source>
        <translation>Mindestwinkel</translation>
    </message>
    <message>
        <source>Grains</source>
        <translation>Körner</translation>
    </message>
    <message>
        <source>The shape of a seed</source>
        <translation>Die Form eines Keims</translation>
    </message>
    <message>
        <source>The shape of a notch</source>
        <translation>Die Form einer Kerbe</translation>
    </message>
    <message>
        <source>The shape of a substrate</source>
        <translation>Die Form eines Substrats</translation>
    </message>
    <message>
        <source>The shape of a wall</source>
        <translation>Die Form einer Wand</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Atome</translation>
    </message>
    <message>
        <source>The field ψ</source>
        <translation>Das Feld ψ</translation>
    </message>
    <message>
        <source>all: drag on the file to crop</source>
        <translation>alles: zum Zuschneiden ziehen</translation>
    </message>
    <message>
        <source>The pixels to keep: left, top, width and height</source>
        <translation>Die Pixel, die bleiben: links, oben, Breite und Höhe</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>The least contrast of a boundary or a shape, in per cent of the picture&apos;s</source>
        <translation>Der kleinste Kontrast einer Korngrenze oder Form, in Prozent des Bildkontrasts</translation>
    </message>
    <message>
        <source>Neighbouring points that differ by less are one grain</source>
        <translation>Benachbarte Punkte, die weniger abweichen, sind ein Korn</translation>
    </message>
    <message>
        <source>Take it as</source>
        <translation>Verwenden als</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Threshold (%)</source>
        <translation>Schwelle (%)</translation>
    </message>
    <message>
        <source>Least angle (°)</source>
        <translation>Mindestwinkel (°)</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>all species</source>
        <translation>alle Spezies</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>radians</source>
        <translation>Bogenmaß</translation>
    </message>
    <message>
        <source>ångströms</source>
        <translation>Ångström</translation>
    </message>
    <message>
        <source>nanometres</source>
        <translation>Nanometer</translation>
    </message>
    <message>
        <source>micrometres</source>
        <translation>Mikrometer</translation>
    </message>
    <message>
        <source>Take the proposed grid: dx = %1</source>
        <translation>Vorgeschlagenes Gitter nehmen: dx = %1</translation>
    </message>
    <message>
        <source>Take the proposed grid: %1</source>
        <translation>Vorgeschlagenes Gitter nehmen: %1</translation>
    </message>
    <message>
        <source>Take it as a flake in a liquid</source>
        <translation>Als Flocke in einer Flüssigkeit nehmen</translation>
    </message>
</context>
<context>
    <name>pfc::JobDialog</name>
    <message>
        <source>PFC Studio</source>
        <translation>PFC Studio</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
</context>
<context>
    <name>pfc::LabMenu</name>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>&amp;Studies…</source>
        <translation>&amp;Studien…</translation>
    </message>
    <message>
        <source>&amp;Fit to a Material…</source>
        <translation>An ein &amp;Material anpassen…</translation>
    </message>
    <message>
        <source>S&amp;weep This Scene…</source>
        <translation>&amp;Parameterreihe dieser Szene…</translation>
    </message>
    <message>
        <source>Sweep: %1</source>
        <translation>Parameterreihe: %1</translation>
    </message>
    <message>
        <source>No Sweep</source>
        <translation>Keine Parameterreihe</translation>
    </message>
</context>
<context>
    <name>pfc::LessonEditor</name>
    <message>
        <source>Lesson Editor</source>
        <translation>Lektionseditor</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Forget That</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Add a Step</source>
        <translation>Neuer Schritt</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Try This Step</source>
        <translation>Diesen Schritt testen</translation>
    </message>
    <message>
        <source>The commands of the earlier steps are applied at once, without their waiting.</source>
        <translation>Die Befehle der früheren Schritte werden sofort ausgeführt, ohne deren Wartezeiten.</translation>
    </message>
    <message>
        <source>Try from the Start</source>
        <translation>Von vorn testen</translation>
    </message>
    <message>
        <source>Stop Trying</source>
        <translation>Test beenden</translation>
    </message>
    <message>
        <source>Save the Lesson…</source>
        <translation>Lektion speichern…</translation>
    </message>
    <message>
        <source>Handout…</source>
        <translation>Arbeitsblatt…</translation>
    </message>
    <message>
        <source>The lesson starts with what you have painted and set so far.</source>
        <translation>Die Lektion beginnt mit dem, was Sie bisher gezeichnet und eingestellt haben.</translation>
    </message>
    <message>
        <source>Set the scene up in the main window as the lesson is to start. Then add the first step.</source>
        <translation>Richten Sie die Szene im Hauptfenster so ein, wie die Lektion beginnen soll. Fügen Sie dann den ersten Schritt hinzu.</translation>
    </message>
    <message>
        <source>You are trying the lesson in the main window.</source>
        <translation>Sie testen die Lektion im Hauptfenster.</translation>
    </message>
    <message>
        <source>Just done in the main window: %1</source>
        <translation>Zuletzt im Hauptfenster getan: %1</translation>
    </message>
</context>
<context>
    <name>pfc::LessonPanel</name>
    <message>
        <source>Show Me</source>
        <translation>Vorführen</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Take the field back to where this step had it</source>
        <translation>Das Feld auf den Stand dieses Schritts zurücksetzen</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Vorheriger Schritt</translation>
    </message>
    <message>
        <source>Previous step (Page Up)</source>
        <translation>Vorheriger Schritt (Bild auf)</translation>
    </message>
    <message>
        <source>Next step (Page Down)</source>
        <translation>Nächster Schritt (Bild ab)</translation>
    </message>
    <message>
        <source>All of the crystal has melted, and without a seed nothing can grow.</source>
        <translation>Der Kristall ist ganz geschmolzen, und ohne Keim kann nichts wachsen.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Your turn.</source>
        <translation>Sie sind dran.</translation>
    </message>
    <message>
        <source>Watch…</source>
        <translation>Sehen Sie zu…</translation>
    </message>
    <message>
        <source>✓ As you predicted.</source>
        <translation>✓ Wie Sie vorhergesagt haben.</translation>
    </message>
    <message>
        <source>Not as you predicted. The answer: %1</source>
        <translation>Anders als vorhergesagt. Die Antwort: %1</translation>
    </message>
    <message>
        <source>✓ Done.</source>
        <translation>✓ Geschafft.</translation>
    </message>
    <message>
        <source>Just Show It</source>
        <translation>Einfach zeigen</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>Next Lesson</source>
        <translation>Nächste Lektion</translation>
    </message>
    <message>
        <source>The End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>The answer: %1</source>
        <translation>Die Antwort: %1</translation>
    </message>
    <message>
        <source>Restart the Step</source>
        <translation>Schritt neu starten</translation>
    </message>
    <message>
        <source>You made a change that this step does not ask for (%1). Restart the step?</source>
        <translation>Sie haben etwas geändert, das dieser Schritt nicht verlangt (%1). Den Schritt neu starten?</translation>
    </message>
    <message>
        <source>This is taking far longer than it should. Check what you have set, or restart the step.</source>
        <translation>Das dauert viel länger als vorgesehen. Prüfen Sie Ihre Einstellung, oder starten Sie den Schritt neu.</translation>
    </message>
    <message>
        <source>Skip, for No Points</source>
        <translation>Ohne Punkte überspringen</translation>
    </message>
    <message>
        <source>Show the Answer</source>
        <translation>Antwort zeigen</translation>
    </message>
    <message>
        <source>Hand In…</source>
        <translation>Abgeben…</translation>
    </message>
    <message>
        <source>You have answered or skipped this before, so a new choice gets no points.</source>
        <translation>Sie haben dies schon beantwortet oder übersprungen, daher gibt eine neue Wahl keine Punkte.</translation>
    </message>
    <message>
        <source>You chose: %1</source>
        <translation>Ihre Wahl: %1</translation>
    </message>
</context>
<context>
    <name>pfc::LessonPlayer</name>
    <message>
        <source>Make your prediction first.</source>
        <translation>Machen Sie zuerst Ihre Vorhersage.</translation>
    </message>
</context>
<context>
    <name>pfc::MainWindow</name>
    <message>
        <source>&amp;Scene List</source>
        <translation>&amp;Szenenliste</translation>
    </message>
    <message>
        <source>List the scene&apos;s shapes and events</source>
        <translation>Die Formen und Ereignisse der Szene auflisten</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Vortrag</translation>
    </message>
    <message>
        <source>Full screen, in large type</source>
        <translation>Vollbild mit großer Schrift</translation>
    </message>
    <message>
        <source>Stop Presenting</source>
        <translation>Vortrag beenden</translation>
    </message>
    <message>
        <source>PFC Studio</source>
        <translation>PFC Studio</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Grid Size…</source>
        <translation>&amp;Gittergröße…</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Lauf</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit the Box</source>
        <translation>Box &amp;einpassen</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hauptleiste</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>&amp;Colours…</source>
        <translation>&amp;Farben…</translation>
    </message>
    <message>
        <source>An export is still running. If you quit, nothing of it is kept.</source>
        <translation>Ein Export läuft noch. Wenn Sie beenden, bleibt nichts davon erhalten.</translation>
    </message>
    <message>
        <source>A sweep or a study is still running. If you quit, its finished runs are kept, and those under way are lost.</source>
        <translation>Eine Parameterreihe oder Studie läuft noch. Wenn Sie beenden, bleiben ihre fertigen Läufe erhalten, und die laufenden gehen verloren.</translation>
    </message>
    <message>
        <source>Quit?</source>
        <translation>Beenden?</translation>
    </message>
    <message>
        <source>Show &amp;Everything</source>
        <translation>Alles &amp;zeigen</translation>
    </message>
    <message>
        <source>Show all tools, views and settings</source>
        <translation>Alle Werkzeuge, Ansichten und Einstellungen zeigen</translation>
    </message>
    <message>
        <source>Mi&amp;rror the Sign of ψ</source>
        <translation>&amp;Vorzeichen von ψ spiegeln</translation>
    </message>
    <message>
        <source>A lesson, or a run that began from a field, cannot be mirrored here. Use pfc-cli scene --mirror.</source>
        <translation>Eine Lektion oder ein Lauf, der mit einem Feld begann, lässt sich hier nicht spiegeln. Verwenden Sie pfc-cli scene --mirror.</translation>
    </message>
    <message>
        <source>Not Mirrored</source>
        <translation>Nicht gespiegelt</translation>
    </message>
    <message>
        <source>Ma&amp;terial…</source>
        <translation>Ma&amp;terial…</translation>
    </message>
    <message>
        <source>A&amp;xes of the Plot…</source>
        <translation>A&amp;chsen des Diagramms…</translation>
    </message>
</context>
<context>
    <name>pfc::ManualKey</name>
    <message>
        <source>M&amp;anual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Manual for What Is in &amp;Hand</source>
        <translation>Handbuch zum &amp;Aktuellen</translation>
    </message>
</context>
<context>
    <name>pfc::ManualWindow</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>&amp;Contents</source>
        <translation>&amp;Inhalt</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>No section has all these words. The manual is in English.</source>
        <translation>Kein Abschnitt enthält alle diese Wörter. Das Handbuch ist auf Englisch.</translation>
    </message>
</context>
<context>
    <name>pfc::MarksWindow</name>
    <message>
        <source>Export the Table…</source>
        <translation>Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Mark Hand-Ins</source>
        <translation>Abgaben bewerten</translation>
    </message>
    <message>
        <source>Folder of hand-ins</source>
        <translation>Ordner mit den Abgaben</translation>
    </message>
    <message>
        <source>Your lesson, with its answers</source>
        <translation>Ihre Lektion mit den Antworten</translation>
    </message>
    <message>
        <source>Lessons (*.json *.pfcz);;All files (*)</source>
        <translation>Lektionen (*.json *.pfcz);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>The open lesson, “%1”</source>
        <translation>Die offene Lektion „%1“</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>Bewertung läuft…</translation>
    </message>
    <message>
        <source>Choose the folder with the students’ projects, and the lesson that you made the handout from.</source>
        <translation>Wählen Sie den Ordner mit den Projekten der Studierenden und die Lektion, aus der Sie das Arbeitsblatt erstellt haben.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Answer %1</source>
        <translation>Antwort %1</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>von %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Möglich</translation>
    </message>
    <message>
        <source>Left to mark</source>
        <translation>Noch zu bewerten</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Export the Table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>%1 of %2 files are marked. Click a row to open that student’s work. Give the points for free text in the exported table.</source>
        <translation>%1 von %2 Dateien sind bewertet. Klicken Sie auf eine Zeile, um die Arbeit zu öffnen. Die Punkte für freien Text tragen Sie in der exportierten Tabelle ein.</translation>
    </message>
</context>
<context>
    <name>pfc::MaterialDialog</name>
    <message>
        <source>It makes no lattice, since w has no valley away from k = 0.</source>
        <translation>Sie ergibt kein Gitter, da w abseits von k = 0 kein Tal hat.</translation>
    </message>
    <message>
        <source>At this r and ψ₀, the liquid has less free energy than any crystal. A seed is painted as: %1.</source>
        <translation>Bei diesem r und ψ₀ hat die Flüssigkeit weniger freie Energie als jeder Kristall. Ein Keim wird gemalt als: %1.</translation>
    </message>
    <message>
        <source>You chose: %1. Its lattice constant is %2.</source>
        <translation>Sie haben gewählt: %1. Die Gitterkonstante ist %2.</translation>
    </message>
    <message>
        <source>The pattern of least free energy: %1, with the lattice constant %2.</source>
        <translation>Das Muster der geringsten freien Energie: %1, mit der Gitterkonstante %2.</translation>
    </message>
    <message>
        <source>Its elastic constants are C11 = %1, C12 = %2 and C44 = %3.</source>
        <translation>Seine elastischen Konstanten sind C11 = %1, C12 = %2 und C44 = %3.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Temperature r</source>
        <translation>Temperatur r</translation>
    </message>
    <message>
        <source>Mean density ψ₀</source>
        <translation>Mittlere Dichte ψ₀</translation>
    </message>
    <message>
        <source>Cell width</source>
        <translation>Zellbreite</translation>
    </message>
    <message>
        <source>What a wave costs. Use k, r, your parameters, pi, + - * / ^, and exp, log, sqrt, abs, min, max, cos, sin and tanh.</source>
        <translation>Was eine Welle kostet. Verwenden Sie k, r, Ihre Parameter, pi, + - * / ^ sowie exp, log, sqrt, abs, min, max, cos, sin und tanh.</translation>
    </message>
    <message>
        <source>A polynomial in psi, of up to eighth degree. Its factors may use r and your parameters.</source>
        <translation>Ein Polynom in psi, höchstens achten Grades. Seine Faktoren dürfen r und Ihre Parameter enthalten.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Further names with their values. Each gets a slider.</source>
        <translation>Weitere Namen mit ihren Werten. Jeder bekommt einen Regler.</translation>
    </message>
    <message>
        <source>none, or such as: q = 1.4, s = 0.2</source>
        <translation>keine, oder etwa: q = 1.4, s = 0.2</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>Kristallgitter</translation>
    </message>
    <message>
        <source>What seeds are painted as, and atoms are counted as</source>
        <translation>Als was Keime gemalt und Atome gezählt werden</translation>
    </message>
    <message>
        <source>the stable one</source>
        <translation>das stabile</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Ausgehen von</translation>
    </message>
    <message>
        <source>this scene&apos;s material</source>
        <translation>Material dieser Szene</translation>
    </message>
    <message>
        <source>%1, evenly mixed</source>
        <translation>%1, gleichmäßig gemischt</translation>
    </message>
    <message>
        <source>The charts show the last formula that had no mistake.</source>
        <translation>Die Diagramme zeigen die letzte fehlerfreie Formel.</translation>
    </message>
    <message>
        <source>The cells are wide for this lattice. Make them narrower than %1.</source>
        <translation>Die Zellen sind breit für dieses Gitter. Machen Sie sie schmaler als %1.</translation>
    </message>
    <message>
        <source>At this r, a crystal of density %1 coexists with a liquid of density %2.</source>
        <translation>Bei diesem r koexistiert ein Kristall der Dichte %1 mit einer Flüssigkeit der Dichte %2.</translation>
    </message>
    <message>
        <source>The free energy is F = ∫ ½ ψ w(k) ψ + f(ψ). The values are those at t = 0, from where a change runs again.</source>
        <translation>Die freie Energie ist F = ∫ ½ ψ w(k) ψ + f(ψ). Die Werte gelten bei t = 0; von dort läuft eine Änderung neu.</translation>
    </message>
    <message>
        <source>The formula has no r. Use r for the temperature, since the phase diagram is drawn against it.</source>
        <translation>Die Formel enthält kein r. Nehmen Sie r für die Temperatur, denn das Phasendiagramm wird darüber gezeichnet.</translation>
    </message>
    <message>
        <source>The formula does not use %1.</source>
        <translation>Die Formel verwendet %1 nicht.</translation>
    </message>
    <message>
        <source>The recorded changes of the parameters that you have changed or removed will be dropped.</source>
        <translation>Die aufgezeichneten Änderungen der Parameter, die Sie geändert oder entfernt haben, werden verworfen.</translation>
    </message>
</context>
<context>
    <name>pfc::MorePanel</name>
    <message>
        <source>noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>The strength 𝒟 of thermal noise</source>
        <translation>Die Stärke 𝒟 des thermischen Rauschens</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>Belastung</translation>
    </message>
    <message>
        <source>Pull along x</source>
        <translation>Zug entlang x</translation>
    </message>
    <message>
        <source>Pull along y</source>
        <translation>Zug entlang y</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Scherung</translation>
    </message>
    <message>
        <source>Pull both ways</source>
        <translation>Biaxialer Zug</translation>
    </message>
    <message>
        <source>Relax to zero stress</source>
        <translation>Spannungsfrei relaxieren</translation>
    </message>
    <message>
        <source>Move the grips</source>
        <translation>Einspannungen bewegen</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Change the grid size</source>
        <translation>Die Gittergröße ändern</translation>
    </message>
    <message>
        <source>grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>Spectral</source>
        <translation>Spektral</translation>
    </message>
    <message>
        <source>The paper&apos;s Method I</source>
        <translation>Methode I des Artikels</translation>
    </message>
    <message>
        <source>The paper&apos;s Method II</source>
        <translation>Methode II des Artikels</translation>
    </message>
    <message>
        <source>Draft: fast, with an inexact clock</source>
        <translation>Entwurf: schnell, Zeit ungenau</translation>
    </message>
    <message>
        <source>precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>Doppelt</translation>
    </message>
    <message>
        <source>time step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Stable up to about %1.</source>
        <translation>Stabil bis etwa %1.</translation>
    </message>
    <message>
        <source>Pull along z</source>
        <translation>Zug entlang z</translation>
    </message>
    <message>
        <source>held stress</source>
        <translation>feste Spannung</translation>
    </message>
    <message>
        <source>The box is strained as fast as it takes to hold this stress. Setting a strain rate lets go of it.</source>
        <translation>Die Box wird so schnell gedehnt, wie es nötig ist, um diese Spannung zu halten. Eine Dehnrate gibt sie wieder frei.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>least angle</source>
        <translation>Mindestwinkel</translation>
    </message>
    <message>
        <source>Regions whose rows differ by fewer degrees count as one grain.</source>
        <translation>Bereiche, deren Reihen sich um weniger Grad unterscheiden, zählen als ein Korn.</translation>
    </message>
    <message>
        <source>least atoms</source>
        <translation>Mindestatome</translation>
    </message>
    <message>
        <source>A region with fewer ordered atoms counts as a part of its neighbours.</source>
        <translation>Ein Bereich mit weniger geordneten Atomen zählt als Teil seiner Nachbarn.</translation>
    </message>
    <message>
        <source>Current time step: %1</source>
        <translation>Aktueller Zeitschritt: %1</translation>
    </message>
    <message>
        <source>pull</source>
        <translation>Zug</translation>
    </message>
    <message>
        <source>In time</source>
        <translation>In der Zeit</translation>
    </message>
    <message>
        <source>Quasi-static: settles, with no clock</source>
        <translation>Quasistatisch: relaxiert, ohne Uhr</translation>
    </message>
</context>
<context>
    <name>pfc::NewDialog</name>
    <message>
        <source>New Scene</source>
        <translation>Neue Szene</translation>
    </message>
    <message>
        <source>Mass is conserved</source>
        <translation>Massenerhaltung</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Start with</source>
        <translation>Beginnen mit</translation>
    </message>
    <message>
        <source>Liquid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>Single crystal, free of stress</source>
        <translation>Einkristall, spannungsfrei</translation>
    </message>
    <message>
        <source>Bicrystal</source>
        <translation>Bikristall</translation>
    </message>
    <message>
        <source>Polycrystal</source>
        <translation>Polykristall</translation>
    </message>
    <message>
        <source>Pre-strain along x, %</source>
        <translation>Vordehnung entlang x, %</translation>
    </message>
    <message>
        <source>Pre-strain along y, %</source>
        <translation>Vordehnung entlang y, %</translation>
    </message>
    <message>
        <source>Angle between the grains, °</source>
        <translation>Winkel zwischen den Körnern, °</translation>
    </message>
    <message>
        <source>The nearest angle at which both grains fit the box is taken.</source>
        <translation>Verwendet wird der nächstgelegene Winkel, bei dem beide Körner in die Box passen.</translation>
    </message>
    <message>
        <source>Grains</source>
        <translation>Körner</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Temperature r</source>
        <translation>Temperatur r</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Experiment: %1</source>
        <translation>Experiment: %1</translation>
    </message>
    <message>
        <source>Three dimensions</source>
        <translation>Drei Dimensionen</translation>
    </message>
    <message>
        <source>A twist boundary, in place of a tilt</source>
        <translation>Eine Drehkorngrenze statt einer Kippkorngrenze</translation>
    </message>
    <message>
        <source>Mean density ψ₀</source>
        <translation>Mittlere Dichte ψ₀</translation>
    </message>
    <message>
        <source>Edit the formula…</source>
        <translation>Formel bearbeiten…</translation>
    </message>
</context>
<context>
    <name>pfc::NotebookWindow</name>
    <message>
        <source>Notebook</source>
        <translation>Laborbuch</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Recorded points</source>
        <translation>Aufgenommene Messpunkte</translation>
    </message>
    <message>
        <source>Quantity along y</source>
        <translation>Größe auf der y-Achse</translation>
    </message>
    <message>
        <source>Quantity along x</source>
        <translation>Größe auf der x-Achse</translation>
    </message>
    <message>
        <source>Delete the Row</source>
        <translation>Zeile löschen</translation>
    </message>
    <message>
        <source>Export the Table…</source>
        <translation>Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Export a PDF…</source>
        <translation>PDF exportieren…</translation>
    </message>
    <message>
        <source>against</source>
        <translation>über</translation>
    </message>
    <message>
        <source>Export the Notebook</source>
        <translation>Laborbuch exportieren</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>To gather points over several scenes. A saved project always opens with its own notebook.</source>
        <translation>Um Punkte aus mehreren Szenen zu sammeln. Ein gespeichertes Projekt öffnet sich immer mit seinem eigenen Laborbuch.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>The notebook is empty. Undo brings it back.</source>
        <translation>Das Laborbuch ist leer. „Rückgängig“ holt es zurück.</translation>
    </message>
    <message>
        <source>Take this notebook along to the next preset or lesson that I open</source>
        <translation>Dieses Laborbuch zur nächsten Vorlage oder Lektion mitnehmen, die ich öffne</translation>
    </message>
    <message>
        <source>Your answers in lessons</source>
        <translation>Ihre Antworten in Lektionen</translation>
    </message>
    <message>
        <source>Your notes</source>
        <translation>Ihre Notizen</translation>
    </message>
    <message>
        <source>The notebook is cleared, but answers to marked questions stand.</source>
        <translation>Das Laborbuch ist geleert, aber Antworten auf bewertete Fragen bleiben.</translation>
    </message>
    <message>
        <source>Remove the name, the notes, the points and the answers. A marked answer that is final stays.</source>
        <translation>Name, Notizen, Punkte und Antworten entfernen. Eine bewertete, endgültige Antwort bleibt.</translation>
    </message>
</context>
<context>
    <name>pfc::NumberField</name>
    <message>
        <source>%1 must be a whole number from %2 to %3.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3.</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein.</translation>
    </message>
</context>
<context>
    <name>pfc::PageView</name>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
</context>
<context>
    <name>pfc::ParameterSlider</name>
    <message>
        <source>Lower %1 a little</source>
        <translation>%1 etwas senken</translation>
    </message>
    <message>
        <source>Raise %1 a little</source>
        <translation>%1 etwas erhöhen</translation>
    </message>
</context>
<context>
    <name>pfc::PhaseDiagram</name>
    <message>
        <source>Phase diagram</source>
        <translation>Phasendiagramm</translation>
    </message>
    <message>
        <source>Drag the ring to change the material. Scroll to zoom, and drag with the right button to pan.</source>
        <translation>Ziehen Sie den Ring, um das Material zu ändern. Scrollen zoomt, Ziehen mit der rechten Taste verschiebt.</translation>
    </message>
    <message>
        <source>Zoom to coexistence</source>
        <translation>Koexistenz vergrößern</translation>
    </message>
</context>
<context>
    <name>pfc::PictureDialog</name>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Wird gezeichnet…</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>In die Zwischenablage kopiert.</translation>
    </message>
</context>
<context>
    <name>pfc::PictureForm</name>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Second view</source>
        <translation>Zweite Ansicht</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Beside it</source>
        <translation>&amp;Daneben</translation>
    </message>
    <message>
        <source>Only the part in sight</source>
        <translation>Nur der sichtbare Ausschnitt</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>Dislocations</source>
        <translation>Versetzungen</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Atome</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Colour bar</source>
        <translation>Farbskala</translation>
    </message>
    <message>
        <source>Scale bar</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Bildtext</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Ca&amp;ption</source>
        <translation>Bild&amp;text</translation>
    </message>
    <message>
        <source>Black background</source>
        <translation>Schwarzer Hintergrund</translation>
    </message>
    <message>
        <source>Leave it empty to fit the box.</source>
        <translation>Leer lassen, um sie an die Box anzupassen.</translation>
    </message>
    <message>
        <source>Pi&amp;xels</source>
        <translation>Pi&amp;xel</translation>
    </message>
    <message>
        <source>It will be %1 × %2 pixels.</source>
        <translation>Das ergibt %1 × %2 Pixel.</translation>
    </message>
    <message>
        <source>At this width the picture would be too large. Make it narrower, or set its height.</source>
        <translation>Bei dieser Breite wäre das Bild zu groß. Machen Sie es schmaler, oder geben Sie seine Höhe an.</translation>
    </message>
    <message>
        <source>Trails of dislocations</source>
        <translation>Spuren der Versetzungen</translation>
    </message>
    <message>
        <source>Grain ids</source>
        <translation>Kornnummern</translation>
    </message>
    <message>
        <source>Bonds</source>
        <translation>Bindungen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Printed width</source>
        <translation>Druckbreite</translation>
    </message>
    <message>
        <source>Size of type</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Add Views and Plots</source>
        <translation>Ansichten und Diagramme</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Teilbilder</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Such as 86 for a journal&apos;s column. Leave it empty to give the pixels instead.</source>
        <translation>Etwa 86 für die Spalte einer Zeitschrift. Lassen Sie es leer, um stattdessen die Pixel anzugeben.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>pt</translation>
    </message>
    <message>
        <source>Notes under plots</source>
        <translation>Hinweise unter Diagrammen</translation>
    </message>
</context>
<context>
    <name>pfc::PlotPanel</name>
    <message>
        <source>log–log</source>
        <translation>log–log</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Nullen</translation>
    </message>
    <message>
        <source>Zero the strain</source>
        <translation>Die Dehnung auf null setzen</translation>
    </message>
    <message>
        <source>Start the curve again, with strain measured from the box as it is now</source>
        <translation>Die Kurve neu beginnen und die Dehnung von der jetzigen Box aus messen</translation>
    </message>
    <message>
        <source>Logarithmic axes</source>
        <translation>Logarithmische Achsen</translation>
    </message>
    <message>
        <source>Find it myself</source>
        <translation>Selbst finden</translation>
    </message>
</context>
<context>
    <name>pfc::RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
</context>
<context>
    <name>pfc::ResizeDialog</name>
    <message>
        <source>Change the Grid Size</source>
        <translation>Gittergröße ändern</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The scene runs again from the start. Atoms keep their size.</source>
        <translation>Die Szene läuft erneut von Anfang an. Die Atome behalten ihre Größe.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>the picture: shapes and grains grow with the box</source>
        <translation>das Bild: Formen und Körner wachsen mit der Box</translation>
    </message>
    <message>
        <source>the size of shapes and grains: there are more grains</source>
        <translation>die Größe der Formen und Körner: Es gibt mehr Körner</translation>
    </message>
</context>
<context>
    <name>pfc::Saver</name>
    <message>
        <source>There is not enough memory to save this.</source>
        <translation>Der Arbeitsspeicher reicht zum Speichern nicht aus.</translation>
    </message>
</context>
<context>
    <name>pfc::ScenePanel</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Paint it earlier</source>
        <translation>Früher zeichnen</translation>
    </message>
    <message>
        <source>Paint it later</source>
        <translation>Später zeichnen</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eintrag löschen</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Shapes and events</source>
        <translation>Formen und Ereignisse</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Run the scene again</source>
        <translation>Die Szene neu rechnen</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>at time</source>
        <translation>zur Zeit</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Quench</source>
        <translation>Abschrecken</translation>
    </message>
    <message>
        <source>Anneal</source>
        <translation>Tempern</translation>
    </message>
    <message>
        <source>Ramp of Density</source>
        <translation>Dichterampe</translation>
    </message>
    <message>
        <source>Ramp of Strain</source>
        <translation>Dehnungsrampe</translation>
    </message>
    <message>
        <source>Load Cycle</source>
        <translation>Lastzyklus</translation>
    </message>
    <message>
        <source>Pause at a Time</source>
        <translation>Pause zu einem Zeitpunkt</translation>
    </message>
    <message>
        <source>Pause at a Strain</source>
        <translation>Pause bei einer Dehnung</translation>
    </message>
    <message>
        <source>Shape at the Start</source>
        <translation>Form am Anfang</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>ψ₀ goes to %1 with it, so that the crystal warms and does not melt.</source>
        <translation>ψ₀ geht dabei auf %1, damit der Kristall warm wird und nicht schmilzt.</translation>
    </message>
    <message>
        <source>Constant Stress</source>
        <translation>Konstante Spannung</translation>
    </message>
    <message>
        <source>Settle at a Time</source>
        <translation>Zu einer Zeit relaxieren</translation>
    </message>
</context>
<context>
    <name>pfc::ShapeTool</name>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Disc</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Polygon: click its corners, then double-click</source>
        <translation>Polygon: Ecken anklicken, dann doppelklicken</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Of the brush and the line. Atoms are about 7 apart.</source>
        <translation>Gilt für Pinsel und Linie. Der Atomabstand beträgt etwa 7.</translation>
    </message>
</context>
<context>
    <name>pfc::SidePanel</name>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>temperature r</source>
        <translation>Temperatur r</translation>
    </message>
    <message>
        <source>strain rate</source>
        <translation>Dehnrate</translation>
    </message>
    <message>
        <source>Noise, loading, the grid and numerics</source>
        <translation>Rauschen, Belastung, Gitter und Numerik</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>mean density ψ₀</source>
        <translation>mittlere Dichte ψ₀</translation>
    </message>
    <message>
        <source>This step hides what theory expects.</source>
        <translation>Dieser Schritt verbirgt, was die Theorie erwartet.</translation>
    </message>
</context>
<context>
    <name>pfc::SpeedControl</name>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>As &amp;Fast as Possible</source>
        <translation>So schnell wie &amp;möglich</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>&amp;Langsamer</translation>
    </message>
    <message>
        <source>F&amp;aster</source>
        <translation>Schn&amp;eller</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>%1 units of time a second</source>
        <translation>%1 Zeiteinheiten pro Sekunde</translation>
    </message>
</context>
<context>
    <name>pfc::StatusBar</name>
    <message>
        <source>This grid has a large prime factor. %1 × %2 may run faster: see Edit, Grid Size.</source>
        <translation>Dieses Gitter hat einen großen Primfaktor. %1 × %2 läuft womöglich schneller: siehe Bearbeiten, Gittergröße.</translation>
    </message>
    <message>
        <source>atoms: %L1</source>
        <translation>Atome: %L1</translation>
    </message>
    <message>
        <source>grains: %L1</source>
        <translation>Körner: %L1</translation>
    </message>
    <message>
        <source>dislocations: %L1</source>
        <translation>Versetzungen: %L1</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 Zellen</translation>
    </message>
    <message>
        <source>bcc: %1%</source>
        <translation>bcc: %1 %</translation>
    </message>
    <message>
        <source>Settling… Press Z to stop.</source>
        <translation>Relaxiert … Z hält an.</translation>
    </message>
</context>
<context>
    <name>pfc::StepForm</name>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Parts of the step</source>
        <translation>Teile des Schritts</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>What Happens</source>
        <translation>Was geschieht</translation>
    </message>
    <message>
        <source>When It Ends</source>
        <translation>Wann er endet</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Once it is done</source>
        <translation>Nach dem Ende</translation>
    </message>
    <message>
        <source>Hide what theory expects, and show only what is measured</source>
        <translation>Verbergen, was die Theorie erwartet, und nur Gemessenes zeigen</translation>
    </message>
    <message>
        <source>A question with points is marked, and a handout does not hold its answer.</source>
        <translation>Eine Frage mit Punkten wird bewertet, und ein Arbeitsblatt enthält ihre Antwort nicht.</translation>
    </message>
    <message>
        <source>Ask for a prediction, before the step runs</source>
        <translation>Vor dem Schritt nach einer Vorhersage fragen</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Choices, one to a line</source>
        <translation>Antworten, eine pro Zeile</translation>
    </message>
    <message>
        <source>Right choice</source>
        <translation>Richtige Antwort</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Ask for a number, or for free text</source>
        <translation>Nach einer Zahl oder freiem Text fragen</translation>
    </message>
    <message>
        <source>free text</source>
        <translation>freier Text</translation>
    </message>
    <message>
        <source>Right number</source>
        <translation>Richtige Zahl</translation>
    </message>
    <message>
        <source>Tolerance, ±</source>
        <translation>Toleranz, ±</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>After the prediction</source>
        <translation>Nach der Vorhersage</translation>
    </message>
    <message>
        <source>The student’s task</source>
        <translation>Aufgabe der Studierenden</translation>
    </message>
    <message>
        <source>Take What I Just Did</source>
        <translation>Zuletzt Getanes übernehmen</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Take the Present View</source>
        <translation>Aktuelle Ansicht übernehmen</translation>
    </message>
    <message>
        <source>as in the step before</source>
        <translation>wie im Schritt davor</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Keim</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Kerbe</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>Substrat</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radierer</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>everything</source>
        <translation>alles</translation>
    </message>
    <message>
        <source>Free to use</source>
        <translation>Frei verwendbar</translation>
    </message>
    <message>
        <source>Point at</source>
        <translation>Hervorheben</translation>
    </message>
    <message>
        <source>the phase diagram</source>
        <translation>das Phasendiagramm</translation>
    </message>
    <message>
        <source>the plot</source>
        <translation>das Diagramm</translation>
    </message>
    <message>
        <source>the play button</source>
        <translation>die Starttaste</translation>
    </message>
    <message>
        <source>The step plays until all of this holds, and then pauses. With nothing here, it is done at once.</source>
        <translation>Der Schritt läuft, bis all dies gilt, und hält dann an. Steht hier nichts, ist er sofort fertig.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Time that must pass</source>
        <translation>Zeit, die vergehen muss</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>The step has a task for the student. Add a condition that tells when it is done.</source>
        <translation>Der Schritt stellt eine Aufgabe. Fügen Sie eine Bedingung hinzu, die sagt, wann sie gelöst ist.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>above</source>
        <translation>über</translation>
    </message>
    <message>
        <source>below</source>
        <translation>unter</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>Relaxieren</translation>
    </message>
</context>
<context>
    <name>pfc::StripDialog</name>
    <message>
        <source>Export a Strip of Times</source>
        <translation>Bildfolge exportieren</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>&amp;Times</source>
        <translation>&amp;Zeiten</translation>
    </message>
    <message>
        <source>The scene is run again. The preview shows the present in each panel.</source>
        <translation>Die Szene wird neu gerechnet. Die Vorschau zeigt in jedem Teilbild die Gegenwart.</translation>
    </message>
</context>
<context>
    <name>pfc::StudiesWindow</name>
    <message>
        <source>&amp;Watch a run</source>
        <translation>&amp;Lauf ansehen</translation>
    </message>
    <message>
        <source>&amp;Save results…</source>
        <translation>Ergebnisse s&amp;peichern…</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Results of the study</source>
        <translation>Ergebnisse der Studie</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Run or stop</source>
        <translation>Starten oder stoppen</translation>
    </message>
    <message>
        <source>Watch a run</source>
        <translation>Lauf ansehen</translation>
    </message>
    <message>
        <source>Open one of the study&apos;s runs in the main window</source>
        <translation>Einen Lauf der Studie im Hauptfenster öffnen</translation>
    </message>
    <message>
        <source>Save results</source>
        <translation>Ergebnisse speichern</translation>
    </message>
    <message>
        <source>Write the table, the summary and the figures into a folder</source>
        <translation>Tabelle, Zusammenfassung und Abbildungen in einen Ordner schreiben</translation>
    </message>
    <message>
        <source>Lay a &amp;table over it…</source>
        <translation>&amp;Tabelle darüberlegen…</translation>
    </message>
    <message>
        <source>Save the results in</source>
        <translation>Ergebnisse speichern in</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>The results were not saved</source>
        <translation>Die Ergebnisse wurden nicht gespeichert</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird gestoppt…</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>St&amp;opp</translation>
    </message>
    <message>
        <source>&amp;Run again</source>
        <translation>Neu &amp;starten</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>Runs done: %1 of %2</source>
        <translation>Fertige Läufe: %1 von %2</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>Bisher: %1</translation>
    </message>
    <message>
        <source>The study cannot run: see below</source>
        <translation>Die Studie kann nicht laufen: siehe unten</translation>
    </message>
    <message>
        <source>Waiting for the first results</source>
        <translation>Warten auf die ersten Ergebnisse</translation>
    </message>
    <message>
        <source>Nothing has been measured</source>
        <translation>Es wurde nichts gemessen</translation>
    </message>
</context>
<context>
    <name>pfc::StudyForm</name>
    <message>
        <source>Quench depth r</source>
        <translation>Unterkühlung r</translation>
    </message>
    <message>
        <source>Mean density</source>
        <translation>Mittlere Dichte</translation>
    </message>
    <message>
        <source>The &amp;paper&apos;s own set-up</source>
        <translation>&amp;Aufbau des Artikels</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Test: a few seconds</source>
        <translation>Test: wenige Sekunden</translation>
    </message>
    <message>
        <source>Class: up to two minutes</source>
        <translation>Kurs: bis zu zwei Minuten</translation>
    </message>
    <message>
        <source>Paper: its own grids</source>
        <translation>Artikel: Originalgitter</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>The paper&apos;s own set-up</source>
        <translation>Aufbau des Artikels</translation>
    </message>
    <message>
        <source>A substrate of another wave number, grips, or seeds of noise</source>
        <translation>Ein Substrat mit anderer Wellenzahl, Einspannungen oder Keime aus Rauschen</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>ψ₀</source>
        <translation>ψ₀</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>&amp;Mehr</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>z. B. %1</translation>
    </message>
    <message>
        <source>Settings with spaces between them, such as grid.nx=512 or seed=2.
Those of this study are now:
%1</source>
        <translation>Einstellungen, durch Leerzeichen getrennt, etwa grid.nx=512 oder seed=2.
Für diese Studie gilt zurzeit:
%1</translation>
    </message>
</context>
<context>
    <name>pfc::StudySession</name>
    <message>
        <source>There is not enough memory. Try a smaller size.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Versuchen Sie eine kleinere Größe.</translation>
    </message>
</context>
<context>
    <name>pfc::SweepForm</name>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>What to vary</source>
        <translation>Was variiert wird</translation>
    </message>
    <message>
        <source>Its values</source>
        <translation>Die Werte</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variiere</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>over</source>
        <translation>über</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Each has another seed. The curves are their mean, with its standard error.</source>
        <translation>Jede hat einen anderen Startwert. Die Kurven sind ihr Mittel, mit dessen Standardfehler.</translation>
    </message>
    <message>
        <source>Stop if</source>
        <translation>Anhalten, wenn</translation>
    </message>
    <message>
        <source>Ends a run early. Type &quot;parted&quot;, or a column of series.csv with &lt; or &gt; and a number.</source>
        <translation>Beendet einen Lauf vorzeitig. Geben Sie „parted“ ein oder eine Spalte von series.csv mit &lt; oder &gt; und einer Zahl.</translation>
    </message>
    <message>
        <source>Exponent of</source>
        <translation>Exponent von</translation>
    </message>
    <message>
        <source>Fits a power of the time to each run</source>
        <translation>Passt jedem Lauf eine Potenz der Zeit an</translation>
    </message>
    <message>
        <source>Runs the open scene, with all that you did to it, for each combination of the values. Separate the values with commas, as in -0.25, -0.3.</source>
        <translation>Rechnet die offene Szene, mit allem, was Sie getan haben, für jede Kombination der Werte. Trennen Sie die Werte mit Kommas und schreiben Sie Dezimalpunkte, wie in -0.25, -0.3.</translation>
    </message>
</context>
<context>
    <name>pfc::TableDialog</name>
    <message>
        <source>Open a Table</source>
        <translation>Tabelle öffnen</translation>
    </message>
    <message>
        <source>Not Opened</source>
        <translation>Nicht geöffnet</translation>
    </message>
    <message>
        <source>Lay a Table over the Plot</source>
        <translation>Tabelle über das Diagramm legen</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Column for %1</source>
        <translation>Spalte für %1</translation>
    </message>
    <message>
        <source>each of the others</source>
        <translation>jede der übrigen</translation>
    </message>
    <message>
        <source>offset of %1</source>
        <translation>Offset für %1</translation>
    </message>
    <message>
        <source>scale of %1</source>
        <translation>Faktor für %1</translation>
    </message>
    <message>
        <source>Scale to Its Maximum</source>
        <translation>Auf Maximum normieren</translation>
    </message>
    <message>
        <source>Put the highest point at (1, 1)</source>
        <translation>Den höchsten Punkt auf (1, 1) legen</translation>
    </message>
    <message>
        <source>These columns have no values between −10⁷ and 10⁷. Save them in other units.</source>
        <translation>Diese Spalten haben keine Werte zwischen −10⁷ und 10⁷. Speichern Sie sie in anderen Einheiten.</translation>
    </message>
    <message>
        <source>Fit It into the Plot</source>
        <translation>Ins Diagramm einpassen</translation>
    </message>
    <message>
        <source>None of its points lies in the plot. Choose other columns, type the map to its units, or fit it into the plot.</source>
        <translation>Keiner ihrer Punkte liegt im Diagramm. Wählen Sie andere Spalten, geben Sie die Umrechnung ein oder passen Sie sie ins Diagramm ein.</translation>
    </message>
</context>
<context>
    <name>pfc::TeachMenu</name>
    <message>
        <source>Hand&amp;out…</source>
        <translation>A&amp;rbeitsblatt…</translation>
    </message>
    <message>
        <source>&amp;Edit the Lesson…</source>
        <translation>Lektion &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Mark Hand-Ins…</source>
        <translation>&amp;Abgaben bewerten…</translation>
    </message>
    <message>
        <source>This Is a Handout</source>
        <translation>Dies ist ein Arbeitsblatt</translation>
    </message>
    <message>
        <source>A handout does not hold its answers. To change it, open the lesson that it was made from.</source>
        <translation>Ein Arbeitsblatt enthält seine Antworten nicht. Um es zu ändern, öffnen Sie die Lektion, aus der es erstellt wurde.</translation>
    </message>
    <message>
        <source>Export a Handout</source>
        <translation>Arbeitsblatt exportieren</translation>
    </message>
    <message>
        <source>Projects (*.pfcz)</source>
        <translation>Projekte (*.pfcz)</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>That is the open project, whose answers would be lost. Choose another name.</source>
        <translation>Das ist das offene Projekt, dessen Antworten verloren gingen. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Saved %1. Keep your own lesson too: you need it for marking.</source>
        <translation>%1 wurde gespeichert. Behalten Sie auch Ihre eigene Lektion: Sie brauchen sie für die Bewertung.</translation>
    </message>
    <message>
        <source>Students read this description first. The handout starts at t = 0, with all that you painted and set, and it hides what theory expects.</source>
        <translation>Studierende lesen zuerst diese Beschreibung. Das Arbeitsblatt beginnt bei t = 0 mit allem, was Sie gezeichnet und eingestellt haben, und verbirgt, was die Theorie erwartet.</translation>
    </message>
    <message>
        <source>The handout starts at the first step. It holds no answers to marked questions, and nothing of your notebook.</source>
        <translation>Das Arbeitsblatt beginnt beim ersten Schritt. Es enthält keine Antworten auf bewertete Fragen und nichts aus Ihrem Laborbuch.</translation>
    </message>
    <message>
        <source>Te&amp;ach</source>
        <translation>L&amp;ehren</translation>
    </message>
    <message>
        <source>Step %1:</source>
        <translation>Schritt %1:</translation>
    </message>
    <message>
        <source>It has no points, so students can see its answer.</source>
        <translation>Sie hat keine Punkte, daher können Studierende die Antwort sehen.</translation>
    </message>
    <message>
        <source>Theory is on show in this step, and may give the answer away.</source>
        <translation>In diesem Schritt ist die Theorie sichtbar und kann die Antwort verraten.</translation>
    </message>
</context>
<context>
    <name>pfc::TimelineBar</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Drag to go back in time. Change anything there, and the run goes on differently.</source>
        <translation>Ziehen Sie, um in der Zeit zurückzugehen. Ändern Sie dort etwas, so geht der Lauf anders weiter.</translation>
    </message>
    <message>
        <source>Run It Exactly</source>
        <translation>Genau rechnen</translation>
    </message>
    <message>
        <source>Start again with the default solver, and repeat what you did</source>
        <translation>Mit dem Standardlöser neu beginnen und Ihre Eingriffe wiederholen</translation>
    </message>
    <message>
        <source>Draft: the clock is not exact</source>
        <translation>Entwurf: Zeitskala ungenau</translation>
    </message>
    <message>
        <source>t = %L1</source>
        <translation>t = %L1</translation>
    </message>
    <message>
        <source>Quasi-static: there is no clock</source>
        <translation>Quasistatisch: Es gibt keine Uhr</translation>
    </message>
</context>
<context>
    <name>pfc::Tool</name>
    <message>
        <source>Angle °</source>
        <translation>Winkel °</translation>
    </message>
    <message>
        <source>Of the rows of atoms. Leave it empty for a random one.</source>
        <translation>Der Winkel der Atomreihen. Leer lassen für einen zufälligen.</translation>
    </message>
    <message>
        <source>random</source>
        <translation>zufällig</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>Kristallgitter</translation>
    </message>
    <message>
        <source>Misfit %</source>
        <translation>Fehlpassung %</translation>
    </message>
    <message>
        <source>Above 0, its atoms are closer than the film&apos;s, and squeeze it.</source>
        <translation>Über 0 liegen seine Atome enger als die der Schicht und stauchen sie.</translation>
    </message>
    <message>
        <source>Of the rows of atoms</source>
        <translation>Der Winkel der Atomreihen</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>The standard deviation in each cell</source>
        <translation>Die Standardabweichung in jeder Zelle</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>The ψ that it keeps. Leave it empty for the present ψ₀.</source>
        <translation>Das ψ, das gehalten wird. Leer lassen für das aktuelle ψ₀.</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Keime</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Wie viele</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Atoms are about 7 apart.</source>
        <translation>Der Atomabstand beträgt etwa 7.</translation>
    </message>
    <message>
        <source>Cracks need r near −1</source>
        <translation>Risse brauchen r nahe −1</translation>
    </message>
    <message>
        <source>Its composition. Leave it empty to keep what is there.</source>
        <translation>Seine Zusammensetzung. Leer lassen, um die vorhandene zu behalten.</translation>
    </message>
    <message>
        <source>as is</source>
        <translation>wie es ist</translation>
    </message>
    <message>
        <source>The composition to paint</source>
        <translation>Die Zusammensetzung, die gemalt wird</translation>
    </message>
    <message>
        <source>What the angle turns about</source>
        <translation>Worum der Winkel dreht</translation>
    </message>
    <message>
        <source>In the slice</source>
        <translation>Im Schnitt</translation>
    </message>
    <message>
        <source>A wall keeps a cut open</source>
        <translation>Eine Wand hält einen Schnitt offen</translation>
    </message>
    <message>
        <source>Above 0 warms, and below 0 cools.</source>
        <translation>Über 0 wärmt, unter 0 kühlt.</translation>
    </message>
    <message>
        <source>How fast the heat moves. A crystal grows at about 0.1.</source>
        <translation>Wie schnell sich die Wärme bewegt. Ein Kristall wächst mit etwa 0,1.</translation>
    </message>
    <message>
        <source>Kind of heat</source>
        <translation>Art der Wärme</translation>
    </message>
    <message>
        <source>A region stays. A torch burns while you hold it. A gradient rises by Δr along your drag.</source>
        <translation>Ein Bereich bleibt. Ein Brenner brennt, solange Sie ihn halten. Ein Gradient steigt entlang Ihres Zugs um Δr.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Torch</source>
        <translation>Brenner</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Gradient</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>The model&apos;s lattice</source>
        <translation>Gitter des Modells</translation>
    </message>
</context>
<context>
    <name>pfc::ViewControls</name>
    <message>
        <source>More Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Density ψ</source>
        <translation>Dichte ψ</translation>
    </message>
    <message>
        <source>Beside It</source>
        <translation>Daneben</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Mark Dislocations</source>
        <translation>Versetzungen markieren</translation>
    </message>
    <message>
        <source>Mark Atoms</source>
        <translation>Atome markieren</translation>
    </message>
    <message>
        <source>Lengths in Ångströms</source>
        <translation>Längen in Ångström</translation>
    </message>
    <message>
        <source>Show Trails of Dislocations</source>
        <translation>Spuren der Versetzungen zeigen</translation>
    </message>
    <message>
        <source>Show Grain Ids</source>
        <translation>Kornnummern zeigen</translation>
    </message>
    <message>
        <source>Free Energy</source>
        <translation>Freie Energie</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Draw Bonds</source>
        <translation>Bindungen zeichnen</translation>
    </message>
</context>
<context>
    <name>pfc::Viewer</name>
    <message>
        <source>The field</source>
        <translation>Das Feld</translation>
    </message>
    <message>
        <source>The arrow keys move the pointer, and Enter uses the tool there. With Shift they drag the tool, and with Control they move the view.</source>
        <translation>Die Pfeiltasten bewegen den Zeiger, und die Eingabetaste wendet dort das Werkzeug an. Mit Umschalt ziehen sie das Werkzeug, mit Strg verschieben sie die Ansicht.</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 at (%2, %3)</source>
        <translation>%1 bei (%2, %3)</translation>
    </message>
    <message>
        <source>%1 at (%2, %3, %4)</source>
        <translation>%1 bei (%2, %3, %4)</translation>
    </message>
</context>
</TS>
