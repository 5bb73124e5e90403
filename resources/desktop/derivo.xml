<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-derivo">
    <comment>Derivo document</comment>
    <comment xml:lang="el">Έγγραφο Derivo</comment>
    <comment xml:lang="pl">Dokument Derivo</comment>
    <comment xml:lang="ro">Document Derivo</comment>
    <sub-class-of type="text/plain"/>
    <icon name="derivo"/>
    <glob pattern="*.derivo"/>
  </mime-type>
  <mime-type type="application/x-jflap">
    <comment>JFLAP file</comment>
    <comment xml:lang="el">Αρχείο JFLAP</comment>
    <comment xml:lang="pl">Plik JFLAP</comment>
    <comment xml:lang="ro">Fișier JFLAP</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.jff"/>
  </mime-type>
  <mime-type type="text/x-yacc">
    <comment>Yacc grammar</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.y"/>
    <glob pattern="*.yy"/>
  </mime-type>
</mime-info>
