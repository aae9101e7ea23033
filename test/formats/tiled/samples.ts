// One map in both syntaxes. The side files have no extension, so that either can stand in.

export const xmlFiles = {
  map: `<?xml version="1.0" encoding="UTF-8"?>
<!-- A comment first. -->
<map orientation="orthogonal" renderorder="left-up" width="2" height="1" tilewidth="8" tileheight="8" infinite="1" parallaxoriginx="4" backgroundcolor="#102030">
 <properties>
  <property name="__proto__">Café
noir</property>
  <property name="lives" type="int" value="3"/>
  <property name="dark" type="bool" value="true"/>
  <property name="fog" type="color" value="#80ff0000"/>
  <property name="boss" type="class" propertytype="Boss">
   <properties>
    <property name="speed" type="float" value="1.5"/>
    <property name="loot" type="class"><properties><property name="rare" type="bool" value="false"/></properties></property>
   </properties>
  </property>
  <property name="waves" type="list"><item type="int" value="2"/><item value="last"/></property>
 </properties>
 <tileset firstgid="5" source="sets/land"/>
 <group name="far" opacity="0.5" tintcolor="#00ff00" parallaxx="0.5" offsety="3">
  <layer name="ground" width="2" height="1" visible="0">
   <data encoding="csv"><chunk x="-16" y="-2" width="2" height="1">5,0</chunk></data>
  </layer>
  <imagelayer name="sky" repeatx="1"><image source="sky.png"/></imagelayer>
 </group>
 <objectgroup name="things" draworder="index">
  <object id="1" template="kit/door" name="gate" x="8" y="16">
   <properties><property name="open" type="bool" value="true"/></properties>
  </object>
  <object id="2" class="Zone" width="4" height="2"><ellipse/></object>
  <object id="3"><point/></object>
  <object id="4"><polygon points="0,0 4,-1.5"/></object>
  <object id="5"><polyline points="1,2"/></object>
  <object id="6"><text pixelsize="9" wrap="1" halign="right" color="#0000ff">Hi</text></object>
 </objectgroup>
</map>`,
  'sets/land': `<tileset name="land" tilewidth="8" tileheight="8" margin="1" spacing="2">
 <tileoffset x="1" y="-2"/>
 <image source="../art/land.png" trans="ff00ff" width="20" height="20"/>
 <tile id="1" type="Door">
  <properties><property name="sound" type="file" value="creak.ogg"/><property name="key" value="iron"/></properties>
  <objectgroup><object width="4" height="4"/></objectgroup>
  <animation><frame tileid="1" duration="100"/><frame tileid="2" duration="250"/></animation>
 </tile>
</tileset>`,
  'kit/door': `<template>
 <tileset firstgid="1" source="../sets/land"/>
 <object name="door" gid="2147483650" width="16" height="16" rotation="90">
  <properties><property name="key" value="gold"/><property name="open" type="bool" value="false"/></properties>
 </object>
</template>`,
};

const property = (name: string, type: string, value: unknown) => ({ name, type, value });

export const jsonFiles = {
  map: {
    ...{ infinite: true, orientation: 'orthogonal', renderorder: 'left-up', width: 2, height: 1 },
    ...{ tilewidth: 8, tileheight: 8, parallaxoriginx: 4, backgroundcolor: '#102030' },
    properties: [
      property('__proto__', 'string', 'Café\nnoir'),
      property('lives', 'int', 3),
      property('dark', 'bool', true),
      property('fog', 'color', '#80ff0000'),
      property('boss', 'class', { speed: 1.5, loot: { rare: false } }),
      property('waves', 'list', [
        { type: 'int', value: 2 },
        { type: 'string', value: 'last' },
      ]),
    ],
    tilesets: [{ firstgid: 5, source: 'sets/land' }],
    layers: [
      {
        ...{
          type: 'group',
          name: 'far',
          opacity: 0.5,
          tintcolor: '#00ff00',
          parallaxx: 0.5,
          offsety: 3,
        },
        layers: [
          {
            type: 'tilelayer',
            name: 'ground',
            visible: false,
            chunks: [{ x: -16, y: -2, width: 2, height: 1, data: [5, 0] }],
          },
          { type: 'imagelayer', name: 'sky', repeatx: true, image: 'sky.png' },
        ],
      },
      {
        ...{ type: 'objectgroup', name: 'things', draworder: 'index' },
        objects: [
          {
            id: 1,
            template: 'kit/door',
            name: 'gate',
            x: 8,
            y: 16,
            properties: [property('open', 'bool', true)],
          },
          { id: 2, type: 'Zone', width: 4, height: 2, ellipse: true },
          { id: 3, point: true },
          {
            id: 4,
            polygon: [
              { x: 0, y: 0 },
              { x: 4, y: -1.5 },
            ],
          },
          { id: 5, polyline: [{ x: 1, y: 2 }] },
          {
            id: 6,
            text: { text: 'Hi', pixelsize: 9, wrap: true, halign: 'right', color: '#0000ff' },
          },
        ],
      },
    ],
    type: 'map',
  },
  'sets/land': {
    ...{ type: 'tileset', name: 'land', tilewidth: 8, tileheight: 8, margin: 1, spacing: 2 },
    ...{ image: '../art/land.png', transparentcolor: '#ff00ff', imagewidth: 20, imageheight: 20 },
    tileoffset: { x: 1, y: -2 },
    tiles: [
      {
        ...{ id: 1, type: 'Door' },
        properties: [property('sound', 'file', 'creak.ogg'), property('key', 'string', 'iron')],
        objectgroup: { objects: [{ width: 4, height: 4 }] },
        animation: [
          { tileid: 1, duration: 100 },
          { tileid: 2, duration: 250 },
        ],
      },
    ],
  },
  'kit/door': {
    type: 'template',
    tileset: { firstgid: 1, source: '../sets/land' },
    object: {
      ...{ name: 'door', gid: 2147483650, width: 16, height: 16, rotation: 90 },
      properties: [property('key', 'string', 'gold'), property('open', 'bool', false)],
    },
  },
};
