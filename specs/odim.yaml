language: 1
kind: tree
name: odim
title: ODIM_H5
doc: >-
  The OPERA data information model for HDF5. Each row follows the text of each version. Sections and
  tables are numbered as in version 2.4.1.
evidence: >-
  Read and rebuilt on real files of every object but RAY, AZIM and PIC. No real file with a palette
  was available.
container: hdf5
versions: ["2.0", "2.1", "2.2", "2.3", "2.4", "2.4.1"]
default_version: "2.4"
uses: [parts/odim-quantities.yaml, parts/odim-how.yaml, parts/odim-vocabularies.yaml, parts/odim-contradictions.yaml]
root: file
booleans: ["True", "False"]
attribute_storage: {integer: i64, real: f64, padding: nullterm, most_dimensions: 2, source: section 3.1,
                    before: {"2.4": {most_dimensions: 1}, "2.1": {variable_length: true}}}

# Conventions alone proves nothing, since xradar keeps it in the netCDF that it saves.
# Version 1 has /what/object too, but no datasetN groups.
recognised_by: >-
  (has(what.object) and (has(datasets) or first(what.version, "")[:7] == "H5rad 2"))
  or (first(Conventions, "")[:7] == "ODIM_H5" and (has(what) or has(datasets)))
  or any([has(layer.what.quantity) and has(layer.data) for scan in datasets for layer in scan.layers])
version_of: >-
  "2." + first(part(Conventions, "any_conventions", "minor"), part(what.version, "any_version", "minor"))

formats:
  any_conventions: {doc: a Conventions attribute as files spell it, pattern: 'ODIM_H5/[Vv]?2[_.](?P<minor>\d).*', example: "ODIM_H5/2_4,RACK"}
  any_version:     {doc: a version as files spell it, pattern: '\D*(5rad)? *2\.(?P<minor>\d).*', example: H5rad 2.2}
  date:            {doc: a date as YYYYMMDD, pattern: '\d{8}', calendar: "%Y%m%d", example: "20240601"}
  time:            {doc: a time as HHmmss, pattern: '\d{6}', calendar: "%H%M%S", example: "080000"}
  source:          {doc: "TYP:VALUE pairs joined by commas", pattern: '([A-Z]+:[^,;]*,)*(CMT:.*|[A-Z]+:[^,;]*)', example: "NOD:sekrn,ORG:82,PLC:Kiruna"}
  node:            {doc: two letters for the country and then the site, pattern: '[A-Za-z]{2}[!-~]+', example: sekrn}
  projection:      {doc: a PROJ definition, pattern: '.*\+(proj|init)=.+', example: "+proj=aeqd +lat_0=30 +lon_0=115 +ellps=WGS84"}

define:
  polar: what.object in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
  rhi: first(what.product, "") == "RHI"
  profile: what.object == "VP"
  picture: what.object == "PIC"
  gridded: what.object in ["IMAGE", "COMP", "CVOL", "XSEC"]
  mapped: what.object in ["IMAGE", "COMP", "CVOL"]
  section: what.object == "XSEC" or first(what.product, "") in ["HSP", "VSP"]
  has_rhi: any([first(scan.what.product, "") == "RHI" for scan in datasets])
  with_parameter: [CAPPI, PCAPPI, PPI, ETOP, EBASE, RHI, VIL]
  fractions: [RHOHV, URHOHV, SQIH, USQIH, SQIV, USQIV, CPA, POR, POH, POSH, QIND, rhohv_dev,
              SQI, SNRH, SNRV, rhohv]
  identifiers: '[split(pair, ":")[0] for pair in split(what.source, ",;") if ":" in pair]'
  is_image: type(this) == "u8" and len(shape(this)) == 2

in_words:
  recognised_by: >-
    it has `what/object` and either a `dataset{n}` or a `what/version` that starts with "H5rad 2"; or its
    `Conventions` start with "ODIM_H5" and it has `what` or a `dataset{n}`; or some layer has both `what/quantity`
    and `data`
  version_of: the one that `Conventions` names, or else the one in `what/version`
  polar: [the data are polar, the data are not polar]
  rhi: [the product is an RHI, the product is not an RHI]
  profile: [the file is a vertical profile, the file is not a vertical profile]
  picture: [the file is a picture, the file is not a picture]
  gridded: the data are on a grid
  mapped: the data are on a map
  section: the product is a cross-section
  has_rhi: some dataset is an RHI
  with_parameter: the products with a parameter
  fractions: the quantities that are fractions
  is_image: the array is an 8-bit image
  ? >-
    [where.nrays, where.nbins] if polar else [where.levels, 1] if profile
    else [any_length] if picture else [where.ysize, where.xsize]
  : "`nrays` by `nbins` for polar data; `levels` by 1 for a profile; one axis for a picture; otherwise `ysize` by `xsize`"
  ? >-
    [where.nbins] if what.object == "RAY" else [where.levels] if profile
    else [any_length, 1] if picture else [where.zsize, where.ysize, where.xsize]
  : "`nbins` alone for a RAY; `levels` alone for a profile; one column for a picture; otherwise `zsize` by `ysize` by `xsize`"
  'type(data)[0] != "f"': "`data` holds integers"
  '"ODIM_H5/V2_" + spec_version[2]': '"ODIM_H5/V2_" and the minor version, as in "ODIM_H5/V2_4"'
  '"H5rad " + spec_version[:3]': '"H5rad " and the version, as in "H5rad 2.4"'

layouts:
  file:
    doc: An ODIM_H5 file.
    source: section 2
    closed: true
    attributes:
      - name: Conventions
        affects_reading: true
        type: text
        required: true
        equals: '"ODIM_H5/V2_" + spec_version[2]'
        source: section 4.1
        doc: The information model and its version.
    groups:
      - {name: what, layout: what, inherits: true, required: true, doc: What the file holds and when it is valid.}
      - {name: where, layout: where, inherits: true, doc: Geometry that all datasets share.}
      - {name: "dataset{n}", as: datasets, layout: dataset, required: true, source: section 5, affects_reading: true,
         example: 2 if what.object == "PVOL" else 1, doc: "One scan, image, cross-section or profile each."}
      - {name: how, layout: how, inherits: true, doc: Instrument and processing details that all datasets share.}
    rules:
      - name: source_identifier
        at: what.source
        check: all([listed(key, "identifier") for key in identifiers])
        in_words: each identifier in `what/source` is one of Table 3
        message: an identifier is not one of Table 3
        severity: warning
        source: Table 3
        broken_by: {what.source: 'what.source + ",XYZ:1"'}
      - name: source_station
        at: what.source
        until: "2.0"
        check: any([key in identifiers for key in ["WMO", "RAD", "ORG", "CTY"]])
        in_words: "`what/source` has one of the identifiers WMO, RAD, ORG and CTY"
        message: it needs one of the identifiers WMO, RAD, ORG and CTY
        source: Table 3
        broken_by: {what.source: '"PLC:Kiruna"'}
      - name: source_site
        at: what.source
        since: "2.1"
        until: "2.2"
        check: any([key in identifiers for key in ["NOD", "WMO", "RAD", "ORG", "CTY"]])
        in_words: "`what/source` has one of the identifiers NOD, WMO, RAD, ORG and CTY"
        message: it needs one of the identifiers NOD, WMO, RAD, ORG and CTY
        source: Table 3
        broken_by: {what.source: '"PLC:Kiruna"'}
      - name: source_any
        at: what.source
        since: "2.3"
        until: "2.3"
        check: any([listed(key, "identifier") for key in identifiers])
        in_words: "`what/source` has at least one identifier of Table 3"
        message: it needs at least one identifier, such as NOD
        source: Table 1
        broken_by: {what.source: '"XYZ:1"'}
      - name: source_node
        at: what.source
        since: "2.4"
        when: what.object != "COMP"
        check: '"NOD" in identifiers'
        in_words: "`what/source` has the identifier NOD"
        message: data from one site needs the identifier NOD
        source: Table 1
        broken_by: {what.source: '"PLC:Kiruna"'}
      - name: source_centre
        at: what.source
        since: "2.4"
        when: what.object == "COMP"
        check: '"ORG" in identifiers'
        in_words: "`what/source` has the identifier ORG"
        message: a composite needs the identifier ORG
        source: Table 1
        broken_by: {what.source: '"PLC:Kiruna"'}
      - name: node_name
        since: "2.1"
        at: what.source
        check: all([matches(pair[4:], "node") for pair in split(what.source, ",;") if pair[:4] == "NOD:"])
        in_words: the NOD in `what/source` is in ASCII, and starts with two letters for its country
        message: a node is named in ASCII, with two letters for its country first
        severity: warning
        source: Table 9
        broken_by: {what.source: '"NOD:Luleå"'}
      - name: single_scan
        affects_reading: false
        since: "2.2"
        at: what.object
        when: what.object == "PVOL"
        check: len(datasets) != 1
        message: a file with one scan is a SCAN, not a PVOL
        source: section 4.2
        broken_by: {datasets: "datasets[:1]"}
      - name: elevation_order
        until: "2.1"
        when: what.object == "PVOL"
        check: steps([scan.where.elangle for scan in datasets]) >= 0
        in_words: "`where/elangle` never falls from one dataset to the next"
        message: the datasets are not numbered from the lowest elevation up
        severity: info
        source: section 5
        broken_by: {datasets.where.elangle: 90.0}
      - name: acquisition_order
        since: "2.2"
        when: what.object == "PVOL"
        check: steps([number(scan.what.startdate + scan.what.starttime) for scan in datasets]) >= 0
        in_words: no dataset starts before the one that is numbered before it
        message: the datasets are not numbered in the order in which they were measured
        severity: info
        source: section 5
        broken_by: {datasets.what.starttime: '"080010"'}

  dataset:
    doc: One scan, image, cross-section or profile.
    source: section 5
    closed: true
    groups:
      - {name: what, layout: what, inherits: true, doc: The product and its times.}
      - {name: where, layout: where, inherits: true, doc: Its geometry.}
      - {name: "data{n}", as: layers, layout: layer, required: true, affects_reading: true, doc: One quantity each.}
      - {name: how, layout: how, inherits: true, doc: Its instrument and processing details.}
    use: [qualified]
    rules:
      - name: elevational_product
        since: "2.2"
        at: what.product
        when: what.object == "ELEV"
        check: what.product == "RHI"
        message: an ELEV object holds only the product RHI
        source: release notes of 2.2
        broken_by: {what.product: '"SCAN"'}
      - name: product_parameter
        at: what.prodpar
        when: what.product in with_parameter
        check: >-
          len(what.prodpar) == (2 if what.product == "VIL" else 1) if not is_text(what.prodpar)
          else len(split(what.prodpar, ",")) == (2 if what.product == "VIL" else 1)
          and (spec_version >= "2.4" or (spec_version < "2.1" and what.product == "VIL"))
        in_words: >-
          `what/prodpar` is one number, or two for VIL. They may be text since version 2.4, and for VIL in version
          2.0
        message: expected one number, or two for VIL
        source: Table 15
        broken_by: {what.prodpar: "[1.0, 2.0, 3.0]"}
      - name: time_order
        at: what.endtime
        check: what.startdate + what.starttime <= what.enddate + what.endtime
        in_words: the dataset does not end before it starts
        message: it ends before it starts
        source: Table 13
        broken_by: {what.enddate: '"19990101"'}
      - name: height_order
        at: where.maxheight
        check: where.minheight <= where.maxheight
        message: the top is below the bottom
        source: Tables 6 and 7
        broken_by: {where.maxheight: where.minheight - 1}
      - name: north_first
        affects_reading: false
        at: how.startazA
        when: what.object in ["PVOL", "SCAN"]
        check: abs((how.startazA[0] + 180) % 360 - 180) <= 360 / where.nrays
        in_words: the first of `how/startazA` is within one ray of north
        message: the first row of a full sweep starts at north
        severity: warning
        source: section 5.1
        broken_by: {how.startazA: (how.startazA + 180) % 360}
      - name: clockwise
        affects_reading: false
        at: how.startazA
        when: what.object in ["PVOL", "SCAN"]
        check: sum(steps(how.startazA) % 360) < 360 or first(scan_sweeps, 1) > 1
        in_words: "`how/startazA` runs clockwise through less than one turn, unless the rays make several sweeps"
        message: the rows of a full sweep run clockwise and do not overlap
        severity: warning
        source: section 5.1
        broken_by: {how.startazA: "how.startazA[::-1]"}
      - name: ray_offset
        since: "2.2"
        at: how.astart
        check: abs(how.astart) <= 180.001 / where.nrays
        when: what.object in ["PVOL", "SCAN"]
        in_words: "`how/astart` is at most half a ray from north"
        message: the first ray starts more than half a ray from north
        severity: warning
        source: Table 8
        broken_by: {how.astart: 179.0}
      - name: scan_index
        since: "2.2"
        at: how.scan_index
        check: how.scan_index <= how.scan_count
        message: scan_index is above scan_count
        severity: warning
        source: Table 8
        broken_by: {how.scan_index: how.scan_count + 1}
      - name: profile_heights
        when: profile
        check: >-
          any([first(layer.what.quantity, "") == "HGHT" for layer in layers]) or first(where.interval, 0) > 0
        in_words: a layer has the quantity HGHT, or `where/interval` is above 0
        message: levels at varying intervals need the quantity HGHT
        source: section 5.4
        broken_by: {where.interval: 0.0, layers.what.quantity: '"ff"', layers: "layers[:1]"}

  qualified:
    groups:
      - {name: "quality{n}", as: qualities, layout: quality, example: 1, source: section 5,
         doc: Measures of quality that apply to all that this group holds.}

  arrayed:
    variables:
      - name: data
        layout: array
        type: [u8, i8, u16, i16, u32, i32, u64, i64, f32, f64]
        required: true
        source: section 5
        shapes:
          - >-
            [where.nrays, where.nbins] if polar else [where.levels, 1] if profile
            else [any_length] if picture else [where.ysize, where.xsize]
          - >-
            [where.nbins] if what.object == "RAY" else [where.levels] if profile
            else [any_length, 1] if picture else [where.zsize, where.ysize, where.xsize]
        doc: The stored codes. Rays are rows; images start at the upper left.
        erratum: Section 5.4 makes a profile 1-D, but every real one has the shape (levels, 1).
      - {name: palette, layout: palette, type: u8, shape: [any_length, 3], source: section 6.1,
         when: type(data) == "u8" and not picture, doc: "Red, green and blue for each code."}
      - {name: legend, layout: legend, columns: {key: 64, value: 32}, source: section 6.2,
         required: what.quantity == "CLASS", doc: What each class of a discrete quantity means.}

  layer:
    doc: One quantity of a dataset.
    source: section 5
    closed: true
    groups:
      - {name: what, layout: what, inherits: true, doc: The quantity and its packing.}
      - {name: where, layout: where, inherits: true, doc: Geometry of its own.}
      - {name: how, layout: how, inherits: true, doc: Details of its own.}
    use: [arrayed, qualified]
    rules:
      - name: packing_location
        affects_reading: false
        at: what.gain
        since: "2.4.1"
        when: has(what.gain)
        check: first(attribute(what, "gain") == what.gain and attribute(what, "quantity") != "", false)
        in_words: "`gain` and `quantity` are in the layer's own `what`, and not only in one above it"
        message: quantity and packing belong in dataY/what
        severity: warning
        source: section 4.5
        broken_by: {what.gain: null, datasets.what.gain: 1.0}
      - name: special_codes
        at: what.undetect
        check: what.nodata != what.undetect
        message: nodata equals undetect, so the two cannot be told apart
        severity: warning
        source: Table 13
        broken_by: {what.undetect: what.nodata}
      - name: storable_codes
        at: what.nodata
        when: type(data)[0] != "f"
        check: typed([what.nodata, what.undetect], type(data)) == [what.nodata, what.undetect]
        in_words: the type of `data` can hold both `what/nodata` and `what/undetect`
        message: nodata or undetect is a code that the data's type cannot hold
        severity: warning
        source: Table 13
        broken_by: {what.nodata: 0.5}
      - name: zero_gain
        at: what.gain
        check: what.gain != 0
        message: a gain of 0 gives every code the same value
        source: section 4.5
        broken_by: {what.gain: 0.0}
      - name: fraction
        affects_reading: false
        at: data
        when: what.quantity in fractions or (what.quantity == "SNR" and spec_version < "2.2")
        check: min(data) >= -0.001 and max(data) <= 1.001
        in_words: the values of `data` are from 0 to 1, to within 0.001
        message: values of this quantity are expected between 0 and 1
        severity: info
        source: Table 16
        broken_by: {what.offset: 5.0}
      - name: height_unit
        at: data
        until: "2.3"
        when: profile and what.quantity == "HGHT"
        check: max(data) * 1000 <= 10 * where.maxheight
        in_words: read as kilometres, no height is above ten times `where/maxheight`
        message: HGHT is in km before version 2.4, but these heights are plainly metres
        severity: warning
        source: Table 16
        broken_by: {what.offset: 5000.0}

  quality:
    doc: A measure of quality. Its packing is its own, never that of the data it describes.
    source: section 5
    closed: true
    groups:
      - {name: what, layout: what, inherits: true, not_inherited: [quantity, gain, offset, nodata, undetect], doc: Its packing.}
      - {name: where, layout: where, inherits: true, doc: Geometry of its own.}
      - {name: how, layout: how, inherits: true, not_inherited: [task, task_args], doc: The task that made it.}
    use: [arrayed]
    variables:
      - {name: legend, required: false}

  array:
    doc: An array of stored codes.
    source: Table 17
    packing:
      scale: what.gain
      offset: what.offset
      special: {not_scanned: what.nodata, below_threshold: what.undetect}
    attributes:
      - {name: CLASS, type: text, when: is_image, required: spec_version < "2.4" or has(IMAGE_VERSION), fixed: IMAGE,
         doc: Marks 8-bit data as an HDF5 image., erratum: "Since version 2.4 section 5 makes that a choice, although section 7 still lists both attributes."}
      - {name: IMAGE_VERSION, type: text, when: is_image, required: spec_version < "2.4" or has(CLASS), fixed: "1.2",
         doc: The version of HDF5's image convention.}
      - {name: PALETTE, type: reference, default: reference(palette), source: Table 20, doc: Points at the palette.}
      - {name: IMAGE_SUBCLASS, type: text, when: has(palette), default: '"IMAGE_INDEXED"', source: Table 20,
         one_of: [IMAGE_INDEXED, IMAGE_GRAYSCALE, IMAGE_BITMAP, IMAGE_TRUECOLOR], doc: How codes become colours.}

  palette:
    doc: A colour table.
    source: Table 20
    attributes:
      - {name: CLASS, type: text, required: true, fixed: PALETTE, doc: Marks it as a palette.}
      - {name: PAL_VERSION, type: text, required: true, fixed: "1.2", doc: The version of HDF5's palette convention.}

  legend:
    doc: The classes of a discrete quantity, with the name of each under key and its code under value.

  what:
    doc: What the data are. A group shows what those above it hold, unless it has its own.
    source: sections 4.2 and 4.5
    closed: true
    use: [file_what, dataset_what, layer_what]

  file_what:
    source: Table 1
    each: {type: text, home: file, required: true}
    attributes:
      - {name: object, enum: object, example: 'pick(["PVOL", "SCAN"]) if pick([false, false, true]) else anything()', affects_reading: true, doc: The kind of file.}
      - {name: version, equals: '"H5rad " + spec_version[:3]', affects_reading: true, doc: The version; it agrees with /Conventions.}
      - {name: date, format: date, default: "datasets[0].what.startdate", example: anything(), doc: The nominal date.}
      - {name: time, format: time, default: "datasets[0].what.starttime", example: anything(), doc: "The nominal time, in UTC."}
      - {name: source, format: source, severity: warning, doc: Identifiers of the radar or centre.}

  dataset_what:
    source: Table 13
    each: {type: text, home: dataset, required: true}
    attributes:
      - name: product
        enum: product
        default: >-
          "SCAN" if what.object in ["PVOL", "SCAN"] else "RHI" if what.object == "ELEV"
          else what.object if what.object in ["RAY", "AZIM", "VP", "XSEC"] else anything()
        example: >-
          pick(["PPI", "CAPPI", "VIL", "MAX", "RR", "HSP"]) if mapped or picture
          else pick(["XSEC", "RHI"]) if what.object == "XSEC" and has(where.lon) and has(where.lat)
          else anything()
        doc: The kind of product.
      - {name: prodname, since: "2.3", required: spec_version >= "2.4" and (rhi or not polar), doc: A name for a product that is not a scan.}
      - name: prodpar
        type: [f64, text]
        shapes: [[], [2]]
        when: what.product in with_parameter
        before:
          "2.4": {required: not rhi}
          "2.3": {required: 'what.product in ["CAPPI", "PPI", "ETOP", "VIL"]'}
        example: '[1000.0, 5000.0] if what.product == "VIL" else 10.0'
        source: Table 15
        doc: >-
          Height in m above the radar for CAPPI and PCAPPI, elevation for PPI, threshold in dBZ for ETOP and EBASE,
          azimuth for RHI, and the bottom and top in m for VIL.
        erratum: Since version 2.4 Table 13 calls it a string and Table 15 a number, so both are accepted.
      - {name: startdate, format: date, affects_reading: true, doc: The date on which it starts.}
      - {name: starttime, format: time, affects_reading: true, doc: The time at which it starts.}
      - {name: enddate, format: date, affects_reading: true, doc: The date on which it ends.}
      - {name: endtime, format: time, example: '"080020"', affects_reading: true, doc: The time at which it ends.}

  layer_what:
    source: Table 13
    each: {type: f64, home: layer, required: true, when: not picture}
    attributes:
      - name: quantity
        affects_reading: true
        type: text
        enum: quantity
        example: >-
          anything() if pick([false, false, true]) else pick(["HGHT", "ff"]) if profile
          else pick(["DBZH", "ZDR", "RHOHV", "CLASS", "KDP"])
        doc: What is measured.
      - {name: gain, home: [layer, quality], before: {"2.2": {home: layer}}, assumed: 1.0, default: 1.0, example: 1 / 128, doc: "value = offset + gain * code."}
      - {name: offset, home: [layer, quality], before: {"2.2": {home: layer}}, assumed: 0.0, default: 0.0, doc: The value of code 0.}
      - {name: nodata, example: 127.0, doc: The code where the radar did not look.}
      - {name: undetect, example: 0.0, doc: The code where it looked and found nothing.}

  where:
    doc: Where the data are. A group shows what those above it hold, unless it has its own.
    source: section 4.3
    closed: true
    use: [site_where, polar_where, image_where, section_where, profile_where]

  site_where:
    source: Table 4
    each: {type: f64, home: file, when: polar or profile or what.object == "XSEC", required: polar or profile or has_rhi}
    attributes:
      - {name: lon, unit: degree_east, valid: [-180, 180], affects_reading: true, doc: Longitude of the antenna on WGS 84.}
      - {name: lat, unit: degree_north, valid: [-90, 90], affects_reading: true, doc: Latitude of the antenna on WGS 84.}
      - {name: height, unit: m, affects_reading: true, when: polar or profile, possible: altitude, doc: Height of the antenna's centre above sea level.}

  polar_where:
    source: Table 4
    each: {type: f64, home: dataset, when: polar, required: true}
    attributes:
      - {name: elangle, unit: degree, valid: [-90, 180], required: not rhi, affects_reading: true, before: {"2.2": {example: 0.5}}, doc: Elevation of the antenna.}
      - {name: nbins, type: i64, valid: [1, null], default: "shape(layers[0].data)[-1]", example: "pick([3, 5, 4])", doc: Bins in a ray.}
      - {name: rstart, unit: m, before: {"2.4": {unit: km}}, affects_reading: true, doc: Range to the near edge of the first bin.}
      - {name: rscale, unit: m, valid: [0.001, null], affects_reading: true, doc: Distance from one bin to the next.}
      - {name: nrays, type: i64, valid: [1, null], example: 'pick([4, 6]) if what.object != "RAY" else 1',
         default: "shape(layers[0].data)[0] if len(shape(layers[0].data)) == 2 else 1", doc: Rays.}
      - {name: a1gate, type: i64, valid: [0, nrays - 1], required: not rhi, affects_reading: true, doc: The row that was measured first. It does not turn the rows.}
      - {name: startaz, unit: degree, when: what.object == "AZIM", affects_reading: true, doc: Azimuth at which a sector's first ray starts.}
      - {name: stopaz, unit: degree, when: what.object == "AZIM", affects_reading: true, doc: Azimuth at which its last ray ends.}
      - {name: startel, since: "2.3", unit: degree, when: what.object == "ELEV", required: false, affects_reading: true, doc: Elevation at which a sector's first ray starts.}
      - {name: stopel, since: "2.3", unit: degree, when: what.object == "ELEV", required: false, affects_reading: true, doc: Elevation at which its last ray ends.}

  image_where:
    source: Table 5
    each: {type: f64, home: file, when: mapped, required: true}
    attributes:
      - {name: projdef, type: text, format: projection, affects_reading: true, doc: The map projection.}
      - {name: xsize, type: i64, when: gridded, valid: [1, null], default: "shape(datasets[0].layers[0].data)[-1]", example: "pick([3, 4])", doc: Columns.}
      - {name: ysize, type: i64, when: gridded, valid: [1, null], default: "shape(datasets[0].layers[0].data)[-2]", example: "pick([2, 4])", doc: Rows.}
      - {name: zsize, since: "2.3", type: i64, required: false, valid: [1, null], example: 2, doc: Layers of a 3-D product.,
         default: "shape(datasets[0].layers[0].data)[-3]"}
      - {name: zstart, since: "2.3", unit: m, required: false, deprecated: "2.4", replaced_by: ztop and zbottom, doc: Height of the lowest layer.}
      - {name: xscale, unit: m, when: gridded, affects_reading: true, example: 1000.0, doc: Width of a pixel in the projection's coordinates.}
      - {name: yscale, unit: m, when: gridded, affects_reading: true, example: 1000.0, doc: Height of a pixel in the projection's coordinates.}
      - {name: zscale, since: "2.3", unit: m, required: false, deprecated: "2.4", replaced_by: ztop and zbottom, doc: Depth of a layer.}
      - {name: ztop, since: "2.4", unit: m, required: false, shape: ["first(zsize, any_length)"], doc: Top of each layer above sea level.}
      - {name: zbottom, since: "2.4", unit: m, required: false, shape: ["first(zsize, any_length)"], doc: Bottom of each layer above sea level.}
      - {name: LL_lon, unit: degree_east, valid: [-180, 180], affects_reading: true, example: 115.0, doc: Longitude of the image's outer lower left corner.}
      - {name: LL_lat, unit: degree_north, valid: [-90, 90], affects_reading: true, example: 30.0, doc: Latitude of that corner.}
      - {name: UL_lon, unit: degree_east, valid: [-180, 180], example: 115.0, doc: Longitude of the outer upper left corner.}
      - {name: UL_lat, unit: degree_north, valid: [-90, 90], example: 30 + ysize / 110.9, doc: Latitude of that corner.}
      - {name: UR_lon, unit: degree_east, valid: [-180, 180], affects_reading: true, example: 115 + xsize / 96.5, doc: Longitude of the outer upper right corner.}
      - {name: UR_lat, unit: degree_north, valid: [-90, 90], affects_reading: true, example: 30 + ysize / 110.9, doc: Latitude of that corner.}
      - {name: LR_lon, unit: degree_east, valid: [-180, 180], example: 115 + xsize / 96.5, doc: Longitude of the outer lower right corner.}
      - {name: LR_lat, unit: degree_north, valid: [-90, 90], example: 30.0, doc: Latitude of that corner.}

  section_where:
    source: Table 6
    each: {type: f64, home: dataset, when: section and not rhi, required: true}
    attributes:
      - {name: minheight, unit: m, when: section or profile, before: {"2.1": {required: not rhi}}, example: 0.0, source: Tables 6 and 7, affects_reading: true, doc: The bottom above sea level.}
      - {name: maxheight, unit: m, when: section or profile, before: {"2.1": {required: not rhi}}, example: 2000.0, source: Tables 6 and 7, affects_reading: true, doc: The top above sea level.}
      - {name: az_angle, unit: degree, when: rhi, affects_reading: true, doc: Azimuth of an RHI.}
      - {name: angles, unit: degree, when: rhi, required: false, shape: [any_length], deprecated: "2.3", until: "2.3", example: "[0.5, 1.5]", affects_reading: true,
         before: {"2.1": {type: [f64, sequence], shape: null, shapes: [[any_length], []]}}, source: Table 6 of version 2.3,
         doc: "The elevation of each ray of an RHI. Py-ART reads no ELEV object without it, and needs numbers where version 2.0 has a sequence."}
      - {name: range, unit: m, when: rhi, before: {"2.4": {unit: km, required: not polar}}, doc: Greatest range of an RHI. Gate ranges never rest on it.}
      - {name: start_lon, unit: degree_east, valid: [-180, 180], doc: Longitude of the left edge.}
      - {name: start_lat, unit: degree_north, valid: [-90, 90], doc: Latitude of the left edge.}
      - {name: stop_lon, unit: degree_east, valid: [-180, 180], doc: Longitude of the right edge.}
      - {name: stop_lat, unit: degree_north, valid: [-90, 90], doc: Latitude of the right edge.}

  profile_where:
    source: Table 7
    each: {home: file, when: profile, required: true}
    attributes:
      - {name: levels, type: i64, valid: [1, null], default: "shape(datasets[0].layers[0].data)[0]", example: "pick([3, 5])", doc: Levels in the profile.}
      - {name: interval, type: f64, unit: m, valid: [0, null], affects_reading: true, example: 2000 / levels, doc: Distance between levels; 0 if it varies.}
