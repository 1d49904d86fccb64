format: 1
company: { id: athene, name: Athene Annuity and Life Company }
asOf: 2025-12-31
note: >-
  Capital and control level are as the company reported them for 2025. Long-term bonds by class and designation, their issuers and
  their concentration are totals of its Schedule D Part 1, as extracted in the peakyragnar/credit collection on GitHub. The bond
  charge is Ballast's estimate, before hedges and modco, which that schedule does not show.
naic:
  headline: reported
  reported: { totalAdjustedCapital: 9503503398, authorizedControlLevel: 1090950938 }
  bondIssuers: 3848
  entered: { concentration: 228806008 }
  statement: { longTermBonds: 158852395199 }
holdings:
  - { assetClass: abs, designation: 1.A, carryingValue: 923291534 }
  - { assetClass: abs, designation: 1.B, carryingValue: 47925794 }
  - { assetClass: abs, designation: 1.C, carryingValue: 1795938824 }
  - { assetClass: abs, designation: 1.D, carryingValue: 1029696795 }
  - { assetClass: abs, designation: 1.E, carryingValue: 708386198 }
  - { assetClass: abs, designation: 1.F, carryingValue: 10003951240 }
  - { assetClass: abs, designation: 1.G, carryingValue: 2477618919 }
  - { assetClass: abs, designation: 2.A, carryingValue: 4481420698 }
  - { assetClass: abs, designation: 2.B, carryingValue: 3467970744 }
  - { assetClass: abs, designation: 2.C, carryingValue: 915013809 }
  - { assetClass: abs, designation: 3.A, carryingValue: 50924514 }
  - { assetClass: abs, designation: 3.B, carryingValue: 6283263 }
  - { assetClass: abs, designation: 3.C, carryingValue: 315857905 }
  - { assetClass: abs, designation: 4.A, carryingValue: 12743344 }
  - { assetClass: abs, designation: 4.B, carryingValue: 3523358 }
  - { assetClass: abs, designation: 4.C, carryingValue: 11032502 }
  - { assetClass: abs, designation: 5.B, carryingValue: 5701727 }
  - { assetClass: abs, designation: 5.C, carryingValue: 2975921 }
  - { assetClass: abs, designation: 6, carryingValue: 6075341 }
  - { assetClass: bankLoan, designation: 2.A, carryingValue: 7894361 }
  - { assetClass: bankLoan, designation: 2.B, carryingValue: 452189400 }
  - { assetClass: bankLoan, designation: 2.C, carryingValue: 616198080 }
  - { assetClass: bankLoan, designation: 3.A, carryingValue: 94722847 }
  - { assetClass: bankLoan, designation: 3.B, carryingValue: 23175130 }
  - { assetClass: bankLoan, designation: 3.C, carryingValue: 110474961 }
  - { assetClass: bankLoan, designation: 4.A, carryingValue: 212915122 }
  - { assetClass: bankLoan, designation: 4.B, carryingValue: 338598021 }
  - { assetClass: bankLoan, designation: 4.C, carryingValue: 496058764 }
  - { assetClass: bankLoan, designation: 5.A, carryingValue: 149797469 }
  - { assetClass: bond, designation: 1.A, carryingValue: 241295815 }
  - { assetClass: bond, designation: 1.B, carryingValue: 271146611 }
  - { assetClass: bond, designation: 1.C, carryingValue: 1084860813 }
  - { assetClass: bond, designation: 1.D, carryingValue: 2019275606 }
  - { assetClass: bond, designation: 1.E, carryingValue: 3248172093 }
  - { assetClass: bond, designation: 1.F, carryingValue: 8526988070 }
  - { assetClass: bond, designation: 1.G, carryingValue: 8924930336 }
  - { assetClass: bond, designation: 2.A, carryingValue: 16486562089 }
  - { assetClass: bond, designation: 2.B, carryingValue: 14396425658 }
  - { assetClass: bond, designation: 2.C, carryingValue: 10754719206 }
  - { assetClass: bond, designation: 3.A, carryingValue: 470321030 }
  - { assetClass: bond, designation: 3.B, carryingValue: 480887270 }
  - { assetClass: bond, designation: 3.C, carryingValue: 373594919 }
  - { assetClass: bond, designation: 4.A, carryingValue: 218733004 }
  - { assetClass: bond, designation: 4.B, carryingValue: 78655775 }
  - { assetClass: bond, designation: 5.A, carryingValue: 92247782 }
  - { assetClass: bond, designation: 6, carryingValue: 56263974 }
  - { assetClass: clo, designation: 1.A, carryingValue: 3452052676 }
  - { assetClass: clo, designation: 1.B, carryingValue: 466921925 }
  - { assetClass: clo, designation: 1.C, carryingValue: 6749342014 }
  - { assetClass: clo, designation: 1.D, carryingValue: 515458815 }
  - { assetClass: clo, designation: 1.E, carryingValue: 479531461 }
  - { assetClass: clo, designation: 1.F, carryingValue: 8383195903 }
  - { assetClass: clo, designation: 1.G, carryingValue: 580576459 }
  - { assetClass: clo, designation: 2.A, carryingValue: 375262537 }
  - { assetClass: clo, designation: 2.B, carryingValue: 1286558968 }
  - { assetClass: clo, designation: 2.C, carryingValue: 5450056689 }
  - { assetClass: clo, designation: 3.B, carryingValue: 27120000 }
  - { assetClass: clo, designation: 3.C, carryingValue: 58846633 }
  - { assetClass: clo, designation: 6, carryingValue: 14531269 }
  - { assetClass: cmbs, backing: government, carryingValue: 229508069 }
  - { assetClass: cmbs, designation: 1.A, backing: agency, carryingValue: 159851170 }
  - { assetClass: cmbs, designation: 1.A, carryingValue: 8309371189 }
  - { assetClass: cmbs, designation: 1.B, carryingValue: 30884227 }
  - { assetClass: cmbs, designation: 1.C, carryingValue: 154934657 }
  - { assetClass: cmbs, designation: 1.D, carryingValue: 954566754 }
  - { assetClass: cmbs, designation: 1.E, carryingValue: 210756657 }
  - { assetClass: cmbs, designation: 1.F, carryingValue: 90749330 }
  - { assetClass: cmbs, designation: 1.G, carryingValue: 834129289 }
  - { assetClass: cmbs, designation: 2.A, carryingValue: 115508347 }
  - { assetClass: cmbs, designation: 2.B, carryingValue: 315643784 }
  - { assetClass: cmbs, designation: 2.C, carryingValue: 478385945 }
  - { assetClass: cmbs, designation: 3.A, carryingValue: 24814998 }
  - { assetClass: cmbs, designation: 3.B, carryingValue: 68954271 }
  - { assetClass: cmbs, designation: 3.C, carryingValue: 145284858 }
  - { assetClass: cmbs, designation: 4.A, carryingValue: 12157718 }
  - { assetClass: cmbs, designation: 4.B, carryingValue: 45940320 }
  - { assetClass: cmbs, designation: 4.C, carryingValue: 25314709 }
  - { assetClass: cmbs, designation: 5.A, carryingValue: 6281985 }
  - { assetClass: cmbs, designation: 5.B, carryingValue: 94880794 }
  - { assetClass: cmbs, designation: 5.C, carryingValue: 13691915 }
  - { assetClass: cmbs, designation: 6, carryingValue: 37240474 }
  - { assetClass: mbs, backing: government, carryingValue: 21601484 }
  - { assetClass: mbs, designation: 1.A, backing: agency, carryingValue: 356213808 }
  - { assetClass: mbs, designation: 1.A, carryingValue: 3853988739 }
  - { assetClass: mbs, designation: 1.B, backing: agency, carryingValue: 1 }
  - { assetClass: mbs, designation: 1.B, carryingValue: 210442462 }
  - { assetClass: mbs, designation: 1.C, carryingValue: 260947711 }
  - { assetClass: mbs, designation: 1.D, carryingValue: 150174580 }
  - { assetClass: mbs, designation: 1.E, carryingValue: 251257488 }
  - { assetClass: mbs, designation: 1.F, carryingValue: 372844029 }
  - { assetClass: mbs, designation: 1.G, carryingValue: 687148389 }
  - { assetClass: mbs, designation: 2.A, carryingValue: 48355189 }
  - { assetClass: mbs, designation: 2.B, carryingValue: 99882481 }
  - { assetClass: mbs, designation: 2.C, carryingValue: 275367895 }
  - { assetClass: mbs, designation: 3.A, carryingValue: 84795504 }
  - { assetClass: mbs, designation: 3.B, carryingValue: 38958964 }
  - { assetClass: mbs, designation: 3.C, carryingValue: 29297279 }
  - { assetClass: mbs, designation: 4.A, carryingValue: 28279867 }
  - { assetClass: mbs, designation: 4.B, carryingValue: 23903829 }
  - { assetClass: mbs, designation: 4.C, carryingValue: 22828683 }
  - { assetClass: mbs, designation: 5.A, carryingValue: 29267287 }
  - { assetClass: mbs, designation: 5.B, carryingValue: 8729058 }
  - { assetClass: mbs, designation: 5.C, carryingValue: 104741988 }
  - { assetClass: mbs, designation: 6, carryingValue: 40235524 }
  - { assetClass: municipal, designation: 1.A, carryingValue: 5005007 }
  - { assetClass: municipal, designation: 1.B, carryingValue: 41524884 }
  - { assetClass: municipal, designation: 1.C, carryingValue: 16584536 }
  - { assetClass: municipal, designation: 1.D, carryingValue: 160647152 }
  - { assetClass: municipal, designation: 1.E, carryingValue: 33135413 }
  - { assetClass: municipal, designation: 1.F, carryingValue: 41346270 }
  - { assetClass: municipal, designation: 1.G, carryingValue: 22101309 }
  - { assetClass: municipal, designation: 2.A, carryingValue: 47656946 }
  - { assetClass: municipal, designation: 2.B, carryingValue: 7000000 }
  - { assetClass: municipal, designation: 2.C, carryingValue: 2955000 }
  - { assetClass: treasury, backing: government, carryingValue: 14783432998 }
