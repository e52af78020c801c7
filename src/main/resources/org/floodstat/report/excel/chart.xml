<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">
<c:roundedCorners val="0"/>
<c:chart>
<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="1100" b="1"/><a:t>{{title}}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>
<c:autoTitleDeleted val="0"/>
<c:plotArea>
{{#bars}}<c:barChart><c:barDir val="col"/><c:grouping val="clustered"/>{{/bars}}{{^bars}}<c:scatterChart><c:scatterStyle val="lineMarker"/>{{/bars}}
<c:varyColors val="0"/>
{{#series}}
<c:ser><c:idx val="{{index}}"/><c:order val="{{index}}"/>
<c:tx><c:strRef><c:f>{{nameCell}}</c:f><c:strCache><c:ptCount val="1"/><c:pt idx="0"><c:v>{{name}}</c:v></c:pt></c:strCache></c:strRef></c:tx>
{{#bars}}
<c:spPr><a:solidFill><a:srgbClr val="{{colour}}"/></a:solidFill></c:spPr><c:invertIfNegative val="0"/>
<c:cat><c:strRef><c:f>{{x.cells}}</c:f><c:strCache>{{{x.cache}}}</c:strCache></c:strRef></c:cat>
<c:val><c:numRef><c:f>{{y.cells}}</c:f><c:numCache>{{{y.cache}}}</c:numCache></c:numRef></c:val>
{{/bars}}
{{^bars}}
{{#points}}
<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>
<c:marker><c:symbol val="circle"/><c:size val="4"/><c:spPr><a:solidFill><a:srgbClr val="{{colour}}"/></a:solidFill><a:ln><a:noFill/></a:ln></c:spPr></c:marker>
{{/points}}
{{^points}}
<c:spPr><a:ln w="{{width}}"><a:solidFill><a:srgbClr val="{{colour}}"/></a:solidFill>{{#dashed}}<a:prstDash val="dash"/>{{/dashed}}</a:ln></c:spPr>
<c:marker><c:symbol val="none"/></c:marker>
{{/points}}
<c:xVal><c:numRef><c:f>{{x.cells}}</c:f><c:numCache>{{{x.cache}}}</c:numCache></c:numRef></c:xVal>
<c:yVal><c:numRef><c:f>{{y.cells}}</c:f><c:numCache>{{{y.cache}}}</c:numCache></c:numRef></c:yVal>
<c:smooth val="0"/>
{{/bars}}
</c:ser>
{{/series}}
{{#bars}}<c:gapWidth val="40"/><c:overlap val="100"/>{{/bars}}
<c:axId val="1"/><c:axId val="2"/>
{{#bars}}</c:barChart>{{/bars}}{{^bars}}</c:scatterChart>{{/bars}}
{{#axes}}
{{#category}}<c:catAx>{{/category}}{{^category}}<c:valAx>{{/category}}
<c:axId val="{{id}}"/>
<c:scaling>{{#axis.logarithmic}}<c:logBase val="10"/>{{/axis.logarithmic}}<c:orientation val="minMax"/>{{^category}}<c:max val="{{axis.max}}"/><c:min val="{{axis.min}}"/>{{/category}}</c:scaling>
<c:delete val="0"/><c:axPos val="{{side}}"/>
{{^category}}<c:majorGridlines><c:spPr><a:ln w="9525"><a:solidFill><a:srgbClr val="DDDDDD"/></a:solidFill></a:ln></c:spPr></c:majorGridlines>{{/category}}
<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="900" b="0"/><a:t>{{axis.title}}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>
<c:numFmt formatCode="General" sourceLinked="0"/>
<c:majorTickMark val="out"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>
{{! The least angle there is: at 0 LibreOffice breaks a year into two lines, and without any it slants the years. }}
{{#level}}<c:txPr><a:bodyPr rot="1" vert="horz"/><a:p><a:pPr><a:defRPr/></a:pPr></a:p></c:txPr>{{/level}}
<c:crossAx val="{{crossed}}"/><c:crosses val="min"/>
{{#category}}<c:tickLblSkip val="{{skip}}"/><c:tickMarkSkip val="{{skip}}"/></c:catAx>{{/category}}
{{^category}}<c:crossBetween val="{{#bars}}between{{/bars}}{{^bars}}midCat{{/bars}}"/><c:majorUnit val="{{axis.step}}"/></c:valAx>{{/category}}
{{/axes}}
</c:plotArea>
{{#legend}}<c:legend><c:legendPos val="b"/>{{#unnamed}}<c:legendEntry><c:idx val="{{this}}"/><c:delete val="1"/></c:legendEntry>{{/unnamed}}<c:overlay val="0"/></c:legend>{{/legend}}
<c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/>
</c:chart>
<c:spPr><a:solidFill><a:srgbClr val="FFFFFF"/></a:solidFill><a:ln><a:noFill/></a:ln></c:spPr>
</c:chartSpace>
