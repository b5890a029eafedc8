<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1406</MDI>
      <MDI key="STATISTICS_MEAN">509.24413333333</MDI>
      <MDI key="STATISTICS_MINIMUM">210</MDI>
      <MDI key="STATISTICS_STDDEV">260.34636364962</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
