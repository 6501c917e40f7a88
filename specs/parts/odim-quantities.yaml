# What ODIM_H5 can hold.

enums:
  quantity:
    source: Table 16
    unlisted: warning
    values:
      TH:      {unit: dBZ, doc: "Reflectivity factor before any correction, horizontal."}
      TV:      {unit: dBZ, doc: "Reflectivity factor before any correction, vertical."}
      DBZH:    {unit: dBZ, doc: "Corrected reflectivity factor, horizontal."}
      DBZV:    {unit: dBZ, doc: "Corrected reflectivity factor, vertical."}
      ZDR:     {unit: dB, doc: Differential reflectivity.}
      UZDR:    {unit: dB, since: "2.3", doc: ZDR without Doppler filtering.}
      RHOHV:   {doc: "Correlation between the two polarisations, 0 to 1."}
      URHOHV:  {since: "2.3", doc: RHOHV without filtering or correction.}
      LDR:     {unit: dB, doc: Linear depolarisation ratio.}
      ULDR:    {unit: dB, since: "2.3", doc: LDR without Doppler filtering.}
      PHIDP:   {unit: degree, doc: Differential phase.}
      UPHIDP:  {unit: degree, since: "2.3", doc: PHIDP without filtering or correction.}
      PIA:     {since: "2.3", unit: dB, doc: Attenuation summed along the path.}
      KDP:     {unit: degree/km, doc: Specific differential phase.}
      UKDP:    {unit: degree/km, since: "2.3", doc: KDP without filtering or correction.}
      SQIH:    {since: "2.2", doc: "Signal quality index, horizontal, 0 to 1."}
      USQIH:   {since: "2.3", doc: SQIH without Doppler filtering.}
      SQIV:    {since: "2.2", doc: "Signal quality index, vertical, 0 to 1."}
      USQIV:   {since: "2.3", doc: SQIV without Doppler filtering.}
      SNR:     {unit: dB, before: {"2.3": {until: "2.1"}},
                doc: "Signal-to-noise ratio. Versions 2.0 and 2.1 scale it to 0 to 1 without saying how, and it is read as dB there too."}
      SNRHC:   {since: "2.3", unit: dB, doc: "Signal-to-noise ratio, co-polar H; the one for simultaneous transmission."}
      SNRHX:   {since: "2.3", unit: dB, doc: "Signal-to-noise ratio, cross-polar H."}
      SNRVC:   {since: "2.3", unit: dB, doc: "Signal-to-noise ratio, co-polar V; the one for simultaneous transmission."}
      SNRVX:   {since: "2.3", unit: dB, doc: "Signal-to-noise ratio, cross-polar V."}
      USNRHC:  {unit: dB, since: "2.4", doc: SNRHC without Doppler filtering.}
      USNRVC:  {unit: dB, since: "2.4", doc: SNRVC without Doppler filtering.}
      CCORH:   {since: "2.2", unit: dB, doc: "Power removed as clutter, horizontal."}
      CCORV:   {since: "2.2", unit: dB, doc: "Power removed as clutter, vertical."}
      CPA:     {since: "2.3", doc: "Clutter phase alignment, 0 to 1; high values suggest clutter."}
      RATE:    {unit: mm/h, doc: Rain rate.}
      URATE:   {since: "2.2", unit: mm/h, doc: Rain rate before correction.}
      POR:     {since: "2.3", doc: "Probability of rain, 0 to 1."}
      HI:      {since: "2.2", unit: dBZ, doc: Hail intensity.}
      POH:     {since: "2.3", doc: "Probability of hail, 0 to 1."}
      POSH:    {since: "2.3", doc: "Probability of severe hail, 0 to 1."}
      MESH:    {since: "2.3", unit: mm, before: {"2.4": {unit: cm}}, doc: Largest hail size to expect.}
      ACRR:    {unit: mm, doc: Precipitation summed over time.}
      HGHT:    {unit: m, before: {"2.4": {unit: km}}, doc: Height above sea level.}
      VIL:     {unit: kg/m2, doc: Liquid water summed over the column.}
      VRADH:   {unit: m/s, since: "2.2", doc: "Radial velocity, horizontal; positive away from the radar."}
      UVRADH:  {unit: m/s, since: "2.3", doc: VRADH without filtering or correction.}
      VRADV:   {unit: m/s, since: "2.2", doc: "Radial velocity, vertical; positive away from the radar."}
      UVRADV:  {unit: m/s, since: "2.3", doc: VRADV without filtering or correction.}
      VRADDH:  {since: "2.2", unit: m/s, doc: VRADH after dealiasing.}
      VRADDV:  {since: "2.2", unit: m/s, doc: VRADV after dealiasing.}
      WRADH:   {unit: m/s, since: "2.2", doc: "Spectrum width, horizontal."}
      UWRADH:  {unit: m/s, since: "2.3", doc: WRADH without filtering or correction.}
      WRADV:   {unit: m/s, since: "2.2", doc: "Spectrum width, vertical."}
      UWRADV:  {unit: m/s, since: "2.3", doc: WRADV without filtering or correction.}
      UWND:    {unit: m/s, doc: Wind along x.}
      VWND:    {unit: m/s, doc: Wind along y.}
      RSHR:    {since: "2.2", unit: m/s/km, doc: Shear along the range.}
      ASHR:    {since: "2.2", unit: m/s/km, doc: Shear along the azimuth.}
      CSHR:    {since: "2.2", unit: m/s/km, doc: Shear in range and azimuth together.}
      ESHR:    {since: "2.2", unit: m/s/km, doc: Shear along the elevation.}
      OSHR:    {since: "2.2", unit: m/s/km, doc: Shear in range and elevation together.}
      HSHR:    {since: "2.2", unit: m/s/km, doc: Horizontal shear.}
      VSHR:    {since: "2.2", unit: m/s/km, doc: Vertical shear.}
      TSHR:    {since: "2.2", unit: m/s/km, doc: Shear in all three dimensions.}
      PSPH:    {since: "2.3", unit: dBm, doc: "Peak of the power spectrum, horizontal."}
      PSPV:    {since: "2.3", unit: dBm, doc: "Peak of the power spectrum, vertical."}
      UPSPH:   {unit: dBm, since: "2.3", doc: PSPH without filtering or correction.}
      UPSPV:   {unit: dBm, since: "2.3", doc: PSPV without filtering or correction.}
      BRDR:    {doc: "1 where two radars meet in a composite, else 0."}
      QIND:    {doc: "Quality, from 0 (worst) to 1 (best)."}
      CLASS:   {doc: Classes that a legend explains.}
      # Vertical profiles.
      ff:        {unit: m/s, doc: Mean horizontal wind speed.}
      dd:        {unit: degree, doc: Mean horizontal wind direction.}
      ff_dev:    {unit: m/s, doc: Spread of ff.}
      dd_dev:    {unit: degree, doc: "Spread of dd. Table 16 gives m/s, which cannot be meant."}
      DBZH_dev:  {since: "2.2", unit: dBZ, doc: Spread of DBZH.}
      DBZV_dev:  {since: "2.2", unit: dBZ, doc: Spread of DBZV.}
      w:         {unit: m/s, doc: "Vertical velocity, positive upwards."}
      w_dev:     {unit: m/s, doc: Spread of w.}
      div:       {unit: 1/s, doc: Divergence.}
      div_dev:   {unit: 1/s, doc: Spread of div.}
      def:       {unit: 1/s, doc: Deformation.}
      def_dev:   {unit: 1/s, doc: Spread of def.}
      ad:        {unit: degree, doc: "Axis of dilation, 0 to 360."}
      ad_dev:    {unit: degree, doc: "Spread of ad, 0 to 360."}
      rhohv_dev: {doc: "Spread of RHOHV, 0 to 1."}
      # Names of earlier versions.
      VRAD:    {until: "2.2", unit: m/s, deprecated: "2.2", replaced_by: VRADH, doc: Radial velocity.}
      WRAD:    {until: "2.2", unit: m/s, deprecated: "2.2", replaced_by: WRADH, doc: Spectrum width.}
      SQI:     {until: "2.1", replaced_by: SQIH, doc: Signal quality index.}
      SNRH:    {deprecated: "2.3", since: "2.2", until: "2.3", replaced_by: SNRHC, doc: "Signal-to-noise ratio, horizontal, scaled to 0 to 1."}
      SNRV:    {deprecated: "2.3", since: "2.2", until: "2.3", replaced_by: SNRVC, doc: "Signal-to-noise ratio, vertical, scaled to 0 to 1."}
      HP:      {deprecated: "2.3", since: "2.2", unit: percent, until: "2.3", replaced_by: POH, doc: Probability of hail.}
      n:       {deprecated: "2.3", until: "2.3", replaced_by: how/sample_size, doc: Samples in a level of a profile.}
      dbz:     {unit: dBZ, until: "2.1", replaced_by: DBZH, doc: Reflectivity factor in a profile.}
      dbz_dev: {unit: dBZ, until: "2.1", replaced_by: DBZH_dev, doc: Spread of dbz.}
      z:       {unit: mm6/m3, until: "2.1", doc: Linear reflectivity factor in a profile.}
      z_dev:   {unit: mm6/m3, until: "2.1", doc: Spread of z.}
      chi2:    {until: "2.1", doc: Chi-square of the fit that gave the wind.}
      rhohv:   {until: "2.2", replaced_by: RHOHV, doc: "Correlation between the two polarisations in a profile, 0 to 1."}
