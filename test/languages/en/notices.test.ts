import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("worked answers", () => {
  reads(
    "text",
    "en-US",
    rows(`
      They can be arranged in 5! = 120 ways. => They can be arranged in five factorial equals one hundred twenty ways.
      We won 5! Then we left. => We won five! Then we left.
      So 3(-2) + 8 = 2. => So three times (minus two) plus eight equals two.
      A right angle is π/2 rad. => A right angle is pi divided by two rad.
      Then dy/dx = 6 at x = 1. => Then d y divided by d x equals six at x equals one.
      So P = nRT/V holds. => So P equals n R T divided by V holds.
      It is 40 ± 2 × 1.5. => It is forty plus or minus two times one point five.
      Thus x + y = 4 → y = 4 - x. => Thus x plus y equals four gives y equals four minus x.
      P(two tails) = 1/4. => P of two tails equals one quarter.
      So (3n + 1) % 4 = 0. => So (three n plus one) mod four equals zero.
      The chance is 13/52 of that. => The chance is thirteen over fifty two of that.
      The force is 36 N and the work is 72 J. => The force is thirty six newtons and the work is seventy two joules.
      Follow road 725 N to the bridge. => Follow road seven hundred twenty five N to the bridge.
      The gap is 2 × 10^-9 m. => The gap is two times ten to the power of minus nine meters.
      Counts must be ≥50 x 10^9/L. => Counts must be greater than or equal to fifty times ten to the ninth power per liter.
      Prefer === to a loose test. => Prefer triple equals to a loose test.
    `),
  );
});

describe("notices", () => {
  reads(
    "text",
    "en-US",
    rows(`
      No trains between 6 Av and 23 St from 9 PM Fri to 5 AM Mon. => No trains between sixth Avenue and twenty third Street from nine P M Friday to five A M Monday.
      Meet at 12 St Marks Place. => Meet at twelve Saint Marks Place.
      SB buses are on detour. => southbound buses are on detour.
      NB: the route is closed. => N B: the route is closed.
      Fares drop after 09.30 today. => Fares drop after nine thirty today.
      Text your stop to 41411. => Text your stop to four one four one one.
      Send the letter to 41411 people. => Send the letter to forty one thousand four hundred eleven people.
      It lies at 21.5N 80.2W. => It lies at twenty one point five north eighty point two west.
      The risk is level 3/5. => The risk is level three of five.
      Ferries run every 20 min. overnight. => Ferries run every twenty minutes overnight.
    `),
  );
});

describe("labels and recipes", () => {
  reads(
    "text",
    "en-US",
    rows(`
      Each mL has 2 mEq of potassium. => Each milliliter has two milliequivalents of potassium.
      It is 10 mg/325 mg. => It is ten milligrams slash three hundred twenty five milligrams.
      It occurred in none (0/120). => It occurred in none (zero out of one hundred twenty).
      Add 1L | 4 cups of stock. => Add one liter or four cups of stock.
      15 oz can Beans => fifteen ounce can Beans
      A lift of 15 kg can hurt. => A lift of fifteen kilograms can hurt.
      Use a 9 in (23 cm) pan. => Use a nine inch (twenty three centimeters) pan.
      Buy 85/15 or 93/7 beef. => Buy eighty five slash fifteen or ninety three, seven beef.
      They are $4.50 ea. for a pair (min. 2). => They are four dollars and fifty cents each for a pair (minimum two).
    `),
  );
});
