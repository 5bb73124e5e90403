<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<p:sld {{namespaces}}>
<p:cSld><p:spTree>{{group}}{{shapes}}</p:spTree></p:cSld>
<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>
</p:sld>
