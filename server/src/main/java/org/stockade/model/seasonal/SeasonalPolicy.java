package org.stockade.model.seasonal;

/** The thirteen policies of Ross, Rong and Snyder (2008), and the optimum. */
public enum SeasonalPolicy {
  EOQ_SSA,
  ZSD_SSA,
  ZSD_NT,
  ZSD_PSA,
  ZSD_PSA_F,
  ZSD_PSA_PH,
  ZSD_T,
  SSD_SSA,
  SSD_NT,
  SSD_PSA,
  SSD_PSA_PH1,
  SSD_PSA_PH2,
  SSD_T,
  OPTIMAL
}
