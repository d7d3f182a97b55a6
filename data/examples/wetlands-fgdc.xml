<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Example County Planning Office</origin>
        <pubdate>20230614</pubdate>
        <title>Wetlands of Example County, 2022</title>
        <geoform>vector digital data</geoform>
        <pubinfo>
          <pubplace>Exampleton</pubplace>
          <publish>Example County Planning Office</publish>
        </pubinfo>
        <onlink>https://gis.example.org/data/wetlands-2022.zip</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Outlines of marshes, swamps and wet meadows larger than a quarter of an acre, traced from aerial photographs taken in the spring of 2022.</abstract>
      <purpose>To screen building permits for work near wetlands.</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>20220321</begdate>
          <enddate>20220430</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>Annually</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-76.92</westbc>
        <eastbc>-76.41</eastbc>
        <northbc>39.24</northbc>
        <southbc>38.71</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>wetlands</themekey>
        <themekey>land cover</themekey>
      </theme>
    </keywords>
    <accconst>None</accconst>
    <useconst>Not a substitute for a survey on the ground.</useconst>
    <ptcontac>
      <cntinfo>
        <cntorgp>
          <cntorg>Example County GIS Unit</cntorg>
        </cntorgp>
        <cntemail>gis@example.org</cntemail>
      </cntinfo>
    </ptcontac>
  </idinfo>
  <metainfo>
    <metd>20230620</metd>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
