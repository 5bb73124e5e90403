<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<p:notes {{namespaces}}>
<p:cSld><p:spTree>{{group}}
<p:sp><p:nvSpPr><p:cNvPr id="3" name="Slide"/><p:cNvSpPr><a:spLocks noGrp="1" noRot="1" noChangeAspect="1"/></p:cNvSpPr><p:nvPr><p:ph type="sldImg"/></p:nvPr></p:nvSpPr><p:spPr/></p:sp>
{{shapes}}</p:spTree></p:cSld>
<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>
</p:notes>
