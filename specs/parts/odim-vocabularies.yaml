# The word lists of ODIM_H5, apart from its quantities.

enums:
  object:
    source: Table 2
    values:
      PVOL: Several polar scans.
      CVOL: Several Cartesian layers.
      SCAN: One polar scan.
      RAY: Single rays.
      AZIM: A sector in azimuth.
      ELEV: {since: "2.2", doc: Scans in elevation.}
      IMAGE: A Cartesian image from one radar.
      COMP: Cartesian images from several radars.
      XSEC: Vertical cross-sections.
      VP: A vertical profile.
      PIC: A picture in a graphics format.

  identifier:
    source: Table 3
    values:
      WIGOS: {since: "2.3", doc: The station's WIGOS identifier.}
      WMO: WMO block and station number; 0 if it has none.
      RAD: The site's index in the OPERA database.
      PLC: The name of the place.
      NOD: {since: "2.1", doc: "The radar's node: two letters for the country and then the site, such as sekrn."}
      ORG: The originating centre, as BUFR descriptor 0 01 033.
      CTY: The country, as BUFR descriptor 0 01 101.
      CMT: A comment.

  node:
    source: Table 9
    unlisted: allowed
    values:
      {nohas: Hasvik, noand: Andøya, norst: Røst, norsa: Rissa, nobml: Bømlo, nohgb: Hægebostad,
       noosl: Oslo, sekrn: Kiruna, sella: Luleå, seoer: Örnsköldsvik, seosd: Östersund,
       sehuv: Hudiksvall, selek: Leksand, sebaa: Bålsta, seatv: Åtvidaberg, sevax: Vara,
       sehem: Hemse, sekaa: Karlskrona, seang: Ängelholm, fikor: Korpo, fivan: Vantaa,
       fianj: Anjalankoski, fiika: Ikaalinen, fikuo: Kuopio, fivim: Vimpeli, fiuta: Utajärvi,
       filuo: Luosto, dkbor: Bornholm, dkste: Stevns, dksin: Sindal, dkrom: Rømø, nldbl: De Bilt,
       nldhl: Den Helder, eetal: Tallinn, eesur: Sürgavere, lvrix: Riga, plleg: Legionowo,
       plpoz: Poznan, plgda: Gdansk, plswi: Swidwin, plrze: Rzeszow, plbrz: Brzuchania,
       plram: Ramza, plpas: Pastewnik}

  system:
    source: Table 10
    unlisted: allowed
    values:
      GEMA: Gematronik; the model follows.
      EEC: EEC; the model follows.
      ERIC: Ericsson; the model follows.
      VAIS: Vaisala; the model follows.

  software:
    source: Table 11
    unlisted: allowed
    values:
      BALTRAD: The BALTRAD toolbox.
      CASTOR: From Météo-France.
      SERVAL: From Météo-France.
      EDGE: From EEC.
      FROG: FROG and MURAN, from Gamic.
      IRIS: From Vaisala Sigmet.
      METEOCELL: From IRAM.
      NORDRAD: Of the Nordic network.
      RADARNET: The UK Met Office's central processing.
      CYCLOPS: The UK Met Office's site processing.
      RAINBOW: From Selex Gematronik.
      POLARA: From DWD.

  method:
    source: Table 12
    unlisted: warning
    values:
      NEAREST: The nearest sample or radar.
      INTERPOL: Interpolated.
      AVERAGE: The mean.
      QAVERAGE: {since: "2.3", doc: "The mean, weighted by quality."}
      RANDOM: Chosen at random.
      MDE: The sample nearest the ground.
      LATEST: The radar that measured last.
      MAXIMUM: The largest value.
      QMAXIMUM: {since: "2.3", doc: "The value of best quality."}
      DOMAIN: A rule of the producer's own.
      VAD: Velocity-azimuth display.
      VVP: Volume velocity processing.
      RGA: Adjusted to rain gauges.

  product:
    source: Table 14
    unlisted: warning
    values:
      SCAN: A polar scan.
      PPI: One elevation on a map.
      CAPPI: One height on a map.
      PCAPPI: One height, filled from the nearest elevation where no beam reaches it.
      ETOP: Top of the echo.
      EBASE: {since: "2.3", doc: "Base of the echo."}
      MAX: The column's largest value.
      RR: An accumulation.
      VIL: Liquid water in the column.
      SURF: {since: "2.2", doc: "Valid at the ground."}
      COMP: A composite.
      VP: A vertical profile.
      RHI: Range against height.
      XSEC: Any vertical slice.
      VSP: The side panel beside a MAX image.
      HSP: The side panel above it.
      RAY: One ray.
      AZIM: A sector.
      QUAL: A measure of quality.
