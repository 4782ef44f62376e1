# The same in every language.
caswell2001: Caswell, H. 2001. Matrix Population Models. As applied by Fruet et al. 2021.
dans2003: >-
  Dans, S. L., M. Koen Alonso, S. N. Pedraza and E. A. Crespo. 2003. Incidental catch of dolphins in
  trawling fisheries off Patagonia, Argentina: can populations persist? Ecological Applications 13:754.
fay1997: >-
  Fay, M. P. and E. J. Feuer. 1997. Confidence intervals for directly standardized rates: a method
  based on the gamma distribution. Statistics in Medicine 16:791–801.
fifas1998: >-
  Fifas et al. 1998. Application du modèle de Leslie sur une population de dauphins communs
  (Delphinus delphis): étude des sensibilités. Aquatic Living Resources 11(6).
firth1993: Firth, D. 1993. Bias reduction of maximum likelihood estimates. Biometrika 80:27–38.
fruet2021: >-
  Fruet, P. F., L. M. Möller and E. R. Secchi. 2021. Dynamics and viability of a small,
  estuarine-resident population of Lahille's bottlenose dolphins from southern Brazil. Frontiers in
  Marine Science 7:593474. doi:10.3389/fmars.2020.593474.
iattc2009: >-
  IATTC (CIAT). 2009. Estimaciones actualizadas de Nmin y límites de mortalidad por stock. Document
  SAB-07-05, International Dolphin Conservation Program.
iucn2012: IUCN. 2012. Red List categories and criteria. As applied by Fruet et al. 2021.
wade1998: >-
  Wade, P. R. 1998. Calculating limits to the allowable human-caused mortality of cetaceans and
  pinnipeds. Marine Mammal Science 14:1–37.
gamms2023: NOAA Fisheries. 2023. Guidelines for Assessing Marine Mammal Stocks (GAMMS).
curtis2020: >-
  Curtis, K. A. and J. V. Carretta. 2020. ObsCovgTools: Assessing observer coverage needed to document
  and estimate rare event bycatch. Fisheries Research 225:105493.
gerrodette1987: Gerrodette, T. 1987. A power analysis for detecting trends. Ecology 68:1364–1372.
mmrefpoints: >-
  Siple, M. C., A. E. Punt et al. mmrefpoints: Projecting long-term marine mammal abundance with
  bycatch. R package. doi:10.5281/zenodo.6336011. It is based on the BALEEN II model of Punt (1999).
