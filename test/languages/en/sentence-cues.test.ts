import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("values that their sentence decides", () => {
  reads(
    "text",
    "en-US",
    rows(`
      Use the payment method ending in 7312. => Use the payment method ending in seven three one two.
      The last four digits of your account are 3902. => The last four digits of your account are three nine zero two.
      He saves 1750-1400=$350. => He saves one thousand seven hundred fifty minus one thousand four hundred equals three hundred fifty dollars.
      Let the two numbers be x and 3x. => Let the two numbers be x and three X.
      Factor out 3x from 6x² + 9x. => Factor out three x from six x squared plus nine x.
      Order #77310 ships 1/5. => Order number seven seven three one zero ships January fifth.
      Order 1500 chairs. => Order one thousand five hundred chairs.
      It ships 1/2 of the order. => It ships one half of the order.
      It is 3x faster. => It is three times faster.
      It is 2³ × 3² × 5. => It is two cubed times three squared times five.
      Light travels at 3 × 10⁸ m/s. => Light travels at three times ten to the eighth power meters per second.
      Rest 60s between sets. => Rest sixty seconds between sets.
      A marathon needs a 9:09/mile pace. => A marathon needs a nine minutes and nine seconds per mile pace.
      It holds 120 cubic ft of air. => It holds one hundred twenty cubic feet of air.
      Change at Jay St-MetroTech. => Change at Jay Street-MetroTech.
      Each 5 mL contains 160 mg. => Each five milliliters contains one hundred sixty milligrams.
    `),
  );
});
