<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.pfcstudio.PfcStudio</id>
  <name>PFC Studio</name>
  <summary>See and steer crystals with the phase field crystal model</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      PFC Studio simulates crystals atom by atom, on the time scale of diffusion. Paint seeds,
      notches and substrates into a running simulation, pull on it, and watch grains, dislocations,
      cracks and films develop.
    </p>
    <p>
      It comes with presets and lessons for teaching, and with a command-line program that runs and
      measures the same scenes without a display.
    </p>
  </description>
  <launchable type="desktop-id">pfc-studio.desktop</launchable>
  <provides>
    <binary>pfc-studio</binary>
    <binary>pfc-cli</binary>
    <mediatype>application/x-pfc-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.3.0" date="2026-12-25"/>
    <release version="0.2.0" date="2026-12-21"/>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
