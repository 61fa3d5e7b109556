<?xml version="1.0" encoding="utf-8"?>
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault>
      <w:rPr>
        <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial" /><w:sz w:val="20" /><w:lang w:val="en-GB" />
      </w:rPr>
    </w:rPrDefault>
    <w:pPrDefault>
      <w:pPr>
        <w:spacing w:after="120" w:line="264" w:lineRule="auto" />
      </w:pPr>
    </w:pPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:styleId="Normal" w:default="1">
    <w:name w:val="Normal" />
    <w:qFormat />
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepNext /><w:spacing w:after="40" /></w:pPr>
    <w:rPr><w:b /><w:sz w:val="38" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Subtitle">
    <w:name w:val="Subtitle" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepNext /><w:spacing w:after="200" /></w:pPr>
    <w:rPr>
      <w:color w:val="555555" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepNext /><w:spacing w:before="280" w:after="100" /><w:outlineLvl w:val="0" /></w:pPr>
    <w:rPr><w:b /><w:color w:val="005A8C" /><w:sz w:val="28" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2" />
    <w:basedOn w:val="Heading1" />
    <w:qFormat />
    <w:pPr>
      <w:outlineLvl w:val="1" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="24" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepLines /><w:spacing w:before="60" w:after="160" /></w:pPr>
    <w:rPr>
      <w:sz w:val="17" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ListBullet">
    <w:name w:val="List Bullet" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:numPr>
        <w:numId w:val="1" />
      </w:numPr><w:spacing w:after="60" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Question">
    <w:name w:val="Question" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepNext /><w:spacing w:after="0" /></w:pPr>
    <w:rPr><w:b /><w:color w:val="005A8C" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Listed">
    <w:name w:val="Listed" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:spacing w:after="0" />
    </w:pPr>
    <w:rPr>
      <w:color w:val="005A8C" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Small">
    <w:name w:val="Small" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:spacing w:after="60" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="17" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Alert">
    <w:name w:val="Alert" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:shd w:val="clear" w:fill="FDEBDD" />
    </w:pPr>
    <w:rPr><w:b /><w:color w:val="8A2E00" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Code">
    <w:name w:val="Code" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:shd w:val="clear" w:fill="F1F3F5" />
    </w:pPr>
    <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" /><w:sz w:val="18" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Picture">
    <w:name w:val="Picture" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr><w:keepNext /><w:spacing w:after="0" w:line="240" w:lineRule="auto" /><w:jc w:val="center" /></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Cell">
    <w:name w:val="Table Text" />
    <w:basedOn w:val="Normal" />
    <w:qFormat />
    <w:pPr>
      <w:spacing w:before="20" w:after="20" w:line="240" w:lineRule="auto" /><w:ind w:left="40" w:right="40" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="16" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="NumberCell">
    <w:name w:val="Table Number" />
    <w:basedOn w:val="Cell" />
    <w:qFormat />
    <w:pPr>
      <w:jc w:val="right" />
    </w:pPr>
  </w:style>
</w:styles>
