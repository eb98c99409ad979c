package org.stockade.workbook.template;

import java.util.List;

/** The invented firms of the sample, and what each sells. */
final class SampleCatalogue {
  /** When in the year a product sells most, as a day from 1 January, and how much more. */
  enum Season {
    NONE(0, 0),
    WINTER(5, 1.1),
    SUMMER(190, 0.9),
    AUTUMN(315, 0.6);

    final int peakDay;
    final double strength;

    Season(int peakDay, double strength) {
      this.peakDay = peakDay;
      this.strength = strength;
    }
  }

  /** A product in five sizes, with the middle one's cost and a typical weekly demand. */
  record Range(String name, String sizes, double cost, int pack, double weekly, Season season) {
    Range(String name, String sizes, double cost, int pack, double weekly) {
      this(name, sizes, cost, pack, weekly, Season.NONE);
    }
  }

  /** A backup's days and premium, a share of the unit cost; 0 days if there is none. */
  record Backup(int days, double premium) {
    static final Backup NONE = new Backup(0, 0);
  }

  record Firm(
      String name,
      int leadDays,
      double leadSpread,
      int minimumOrder,
      int outageDays,
      Backup backup,
      List<Range> ranges) {}

  private static final String METRIC = "M5,M6,M8,M10,M12";
  private static final String CLOTHING = "S,M,L,XL,XXL";

  static final List<Firm> FIRMS =
      List.of(
          new Firm(
              "Aldermoor Fasteners",
              10,
              0.15,
              2500,
              3,
              Backup.NONE,
              List.of(
                  new Range("Hex bolt, zinc,", METRIC, 0.22, 200, 420),
                  new Range("Lock nut,", METRIC, 0.09, 500, 600),
                  new Range("Socket screw, stainless,", METRIC, 0.48, 100, 130),
                  new Range("Wedge anchor,", METRIC, 0.85, 50, 60),
                  new Range("Threaded rod, 1 m,", METRIC, 2.4, 10, 18))),
          new Firm(
              "Brindlewick Electrical",
              14,
              0.25,
              600,
              6,
              new Backup(4, 0.12),
              List.of(
                  new Range("Circuit breaker,", "6 A,10 A,16 A,20 A,32 A", 6.8, 12, 16),
                  new Range("Contactor,", "9 A,12 A,18 A,25 A,40 A", 31, 1, 2),
                  new Range(
                      "LED batten,",
                      "600 mm,900 mm,1200 mm,1500 mm,1800 mm",
                      17,
                      6,
                      9,
                      Season.AUTUMN),
                  new Range("Cable gland,", "12 mm,16 mm,20 mm,25 mm,32 mm", 0.7, 50, 90),
                  new Range(
                      "Fan heater,", "2 kW,3 kW,5 kW,9 kW,15 kW", 84, 1, 1.5, Season.WINTER))),
          new Firm(
              "Corvane Bearings",
              42,
              0.25,
              3000,
              24,
              new Backup(7, 0.03),
              List.of(
                  new Range("Ball bearing,", "6201,6203,6205,6207,6209", 4.6, 10, 34),
                  new Range("Pillow block,", "20 mm,25 mm,30 mm,35 mm,40 mm", 15, 4, 6),
                  new Range("Taper roller bearing,", "30204,30205,30206,30207,30208", 13, 1, 2.5),
                  new Range("Shaft seal,", "20 mm,25 mm,30 mm,40 mm,50 mm", 2.1, 25, 22),
                  new Range(
                      "Worm gearbox,", "size 30,size 40,size 50,size 63,size 75", 165, 1, 0.3))),
          new Firm(
              "Dunmarrow Packaging",
              7,
              0.15,
              400,
              2,
              Backup.NONE,
              List.of(
                  new Range(
                      "Carton, double wall,",
                      "20 cm,30 cm,40 cm,50 cm,60 cm",
                      0.95,
                      100,
                      260,
                      Season.AUTUMN),
                  new Range(
                      "Packing tape,",
                      "19 mm,25 mm,38 mm,48 mm,72 mm",
                      1.1,
                      36,
                      110,
                      Season.AUTUMN),
                  new Range(
                      "Stretch film,",
                      "12 micron,15 micron,17 micron,20 micron,23 micron",
                      7.5,
                      6,
                      24),
                  new Range("Bubble wrap,", "300 mm,500 mm,750 mm,1000 mm,1500 mm", 14, 2, 5),
                  new Range("Strapping,", "9 mm,12 mm,13 mm,16 mm,19 mm", 26, 1, 2))),
          new Firm(
              "Eskerby Safety",
              21,
              0.2,
              750,
              12,
              new Backup(5, 0.02),
              List.of(
                  new Range("Nitrile gloves, box,", CLOTHING, 5.2, 10, 55),
                  new Range("Thermal gloves,", CLOTHING, 3.4, 12, 22, Season.WINTER),
                  new Range("High-visibility vest,", CLOTHING, 2.3, 25, 20, Season.SUMMER),
                  new Range("Coverall,", CLOTHING, 3.9, 25, 26),
                  new Range("Safety boots,", "size 40,size 41,size 42,size 43,size 44", 29, 1, 3))),
          new Firm(
              "Farrowgate Chemicals",
              12,
              0.2,
              1200,
              5,
              Backup.NONE,
              List.of(
                  new Range("De-icer,", "1 l,2 l,5 l,10 l,20 l", 8.5, 4, 12, Season.WINTER),
                  new Range("Degreaser,", "1 l,2 l,5 l,10 l,20 l", 12, 4, 10),
                  new Range(
                      "Hydraulic oil, 20 l,",
                      "grade 22,grade 32,grade 46,grade 68,grade 100",
                      48,
                      1,
                      4),
                  new Range("Threadlocker,", "5 ml,10 ml,20 ml,50 ml,250 ml", 7.2, 12, 8),
                  new Range(
                      "Line paint,", "white,yellow,red,blue,green", 5.5, 6, 11, Season.SUMMER))),
          new Firm(
              "Galehaven Tools",
              56,
              0.2,
              4000,
              18,
              Backup.NONE,
              List.of(
                  new Range("Drill bit, cobalt,", "3 mm,5 mm,6 mm,8 mm,10 mm", 1.9, 50, 48),
                  new Range("Cutting disc,", "100 mm,115 mm,125 mm,180 mm,230 mm", 0.8, 100, 150),
                  new Range("Ratchet spanner,", "8 mm,10 mm,13 mm,17 mm,19 mm", 6.4, 10, 5),
                  new Range("Torque wrench,", "25 Nm,60 Nm,100 Nm,200 Nm,340 Nm", 72, 1, 0.5),
                  new Range("Chain hoist,", "250 kg,500 kg,1 t,2 t,3 t", 118, 1, 0.25))),
          new Firm(
              "Hollinshaw Filters",
              28,
              0.3,
              900,
              15,
              new Backup(10, 0.1),
              List.of(
                  new Range(
                      "Panel filter,", "12 in,16 in,18 in,20 in,24 in", 4.1, 12, 36, Season.SUMMER),
                  new Range("Bag filter,", "F5,F6,F7,F8,F9", 19, 4, 7),
                  new Range(
                      "Hydraulic element,",
                      "3 micron,6 micron,10 micron,16 micron,25 micron",
                      34,
                      1,
                      1.8),
                  new Range("V-belt,", "A32,A38,A42,B48,B56", 5.8, 5, 9),
                  new Range(
                      "Compressor separator,", "7 kW,11 kW,15 kW,22 kW,37 kW", 96, 1, 0.35))));

  private SampleCatalogue() {}
}
