<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Derivo">
<a:themeElements>
<a:clrScheme name="Derivo">
<a:dk1><a:srgbClr val="{{text}}"/></a:dk1>
<a:lt1><a:srgbClr val="{{paper}}"/></a:lt1>
<a:dk2><a:srgbClr val="{{faded}}"/></a:dk2>
<a:lt2><a:srgbClr val="{{shade}}"/></a:lt2>
<a:accent1><a:srgbClr val="{{accent}}"/></a:accent1>
<a:accent2><a:srgbClr val="{{terminal}}"/></a:accent2>
<a:accent3><a:srgbClr val="{{changed}}"/></a:accent3>
<a:accent4><a:srgbClr val="{{bad}}"/></a:accent4>
<a:accent5><a:srgbClr val="{{faded}}"/></a:accent5>
<a:accent6><a:srgbClr val="{{text}}"/></a:accent6>
<a:hlink><a:srgbClr val="{{accent}}"/></a:hlink>
<a:folHlink><a:srgbClr val="{{faded}}"/></a:folHlink>
</a:clrScheme>
<a:fontScheme name="Derivo">
<a:majorFont><a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/></a:majorFont>
<a:minorFont><a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/></a:minorFont>
</a:fontScheme>
<a:fmtScheme name="Derivo">
<a:fillStyleLst><a:solidFill><a:schemeClr val="phClr"/></a:solidFill><a:solidFill><a:schemeClr val="phClr"/></a:solidFill><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:fillStyleLst>
<a:lnStyleLst><a:ln w="6350"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln><a:ln w="12700"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln><a:ln w="19050"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln></a:lnStyleLst>
<a:effectStyleLst><a:effectStyle><a:effectLst/></a:effectStyle><a:effectStyle><a:effectLst/></a:effectStyle><a:effectStyle><a:effectLst/></a:effectStyle></a:effectStyleLst>
<a:bgFillStyleLst><a:solidFill><a:schemeClr val="phClr"/></a:solidFill><a:solidFill><a:schemeClr val="phClr"/></a:solidFill><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:bgFillStyleLst>
</a:fmtScheme>
</a:themeElements>
</a:theme>
