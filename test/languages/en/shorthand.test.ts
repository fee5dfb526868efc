import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("signs that are arithmetic without an equals sign", () => {
  reads(
    "text",
    "en-US",
    rows(`
      The remaining share is 100% - 35% - 20%. => The remaining share is one hundred percent minus thirty five percent minus twenty percent.
      She has 9 ft - 2.5 ft of ribbon left, which is 6.5 ft. => She has nine feet minus two point five feet of ribbon left, which is six point five feet.
      Prices run $50 - $30 for 2 nights. => Prices run fifty dollars to thirty dollars for two nights.
      Tiers: $10 - $20 - $30. => Tiers: ten dollars to twenty dollars, thirty dollars.
      Total: 3 boxes x 24 cans. => Total: three boxes times twenty four cans.
      It is 10 inches x 12 inches. => It is ten inches by twelve inches.
      Find 2 values of x 3 times. => Find two values of x three times.
      Any odd number has the form 2m - 1. => Any odd number has the form two m minus one.
      Amoxicillin 500 mg PO TID x 7 days. => Amoxicillin five hundred milligrams P O T I D times seven days.
      x_new = 1 - (-9) / 3 => x sub new equals one minus (minus nine) divided by three
      Call x_new next. => Call x underscore new next.
    `),
  );
});

describe("short forms that the sentence decides", () => {
  reads(
    "text",
    "en-US",
    rows(`
      Use 918273 as your sign-in code. => Use nine one eight two seven three as your sign-in code.
      Estimated effort: 1w 4d. => Estimated effort: one week and four days.
      The bulb draws 9w. => The bulb draws nine watts.
      I'd rate it 8/10. => I'd rate it eight out of ten.
      The rate is 1/10 of that. => The rate is one tenth of that.
      See figures 3a-3c and 4b-d. => See figures three A to three C and four B to D.
      Give 2 mg q4-6h prn. => Give two milligrams every four to six hours P R N.
      It includes a £7.50 service charge. => It includes a seven pound fifty service charge.
      Ｏｐｅｎ ｎｏｗ until ９ pm. => Open now until nine P M.
      Trains leave from N. Station hourly. => Trains leave from North Station hourly.
      Send it to P.O. Box 1187, Dayton, OH. => Send it to P O Box eleven eighty seven, Dayton, Ohio.
      Your flight lands at 06:15+1. => Your flight lands at six fifteen the next day.
      Vision is 20/40 in the right eye. => Vision is twenty over forty in the right eye.
      Her ALT and AST were normal. => Her A L T and A S T were normal.
      Press the ALT key.
      Press Ctrl+Shift+T to reopen it. => Press Control plus Shift plus T to reopen it.
      x_new = 1 - (-9) / 3 => x sub new equals one minus (minus nine) divided by three
      The SEA is calm.
      Patients with bipolar I disorder took XTANDI. => Patients with bipolar one disorder took XTANDI.
      Seas 5 ft. .SAT NIGHT...NE winds 40 kt. => Seas five feet .Saturday NIGHT...northeast winds forty knots.
      It has a 3/4 time signature. => It has a three four time signature.
    `),
  );
});
