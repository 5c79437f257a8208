<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pfc-project">
    <comment>PFC Studio project</comment>
    <sub-class-of type="application/zip"/>
    <icon name="pfc-studio"/>
    <glob pattern="*.pfcz"/>
  </mime-type>
</mime-info>
