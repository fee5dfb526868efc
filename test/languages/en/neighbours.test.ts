import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("amounts side by side", () => {
  reads(
    "text",
    "en-US",
    rows(`
      Please order 200 50 ml vials. => Please order two hundred, fifty milliliter vials.
      The discriminant is b^2 - 4ac. => The discriminant is b squared minus four a c.
      It is 4·10^-5 mol => It is four times ten to the power of minus five mol
      BP today was 132/84, pulse 70. => B P today was one hundred thirty two over eighty four, pulse seventy.
      The pill is 5/325 mg or 875/125 mg. => The pill is five, three hundred twenty five milligrams or eight hundred seventy five, one hundred twenty five milligrams.
      Take 1/2 mg. => Take half a milligram.
      Use 1 lb/500 g of liver. => Use one pound or five hundred grams of liver.
      Give 5 mg/5 ml. => Give five milligrams per five milliliters.
      It is closed 7/28-29. => It is closed July twenty eighth to twenty ninth.
      She defeated Ann Lee, 6 - 4, 6 - 0, 7 - 5. => She defeated Ann Lee, six to four, six to zero, seven to five.
      A trough lies near 11N 40W. => A trough lies near eleven north forty west.
      Take seat 11N. => Take seat eleven N.
    `),
  );
});

describe("signs beside letters and notes", () => {
  reads(
    "text",
    "en-US",
    rows(`
      The intercept is -b. => The intercept is minus b.
      Run ls -l now.
      The gain is ~-3 dB. => The gain is about minus three decibels.
      That leaves 3 h - 45 min = 2 h 15 min. => That leaves three hours minus forty five minutes equals two hours and fifteen minutes.
      Index = weight (kg) / height (m)^2 => Index equals weight (kilograms) divided by height (m) squared
      You get $612 (fare) - $75 (fee), which comes to $537. => You get six hundred twelve dollars (fare) minus seventy five dollars (fee), which comes to five hundred thirty seven dollars.
      Basic (economy) - $75 (one way) => Basic (economy) - seventy five dollars (one way)
      P(A or B) = P(A) + P(B) - P(A and B) => P of A or B equals P of A plus P of B minus P of A and B
      Chance (all) = Chance (even) - Chance (at least 3) => Chance (all) equals Chance (even) minus Chance (at least three)
      It was -3 °C, even - 11 °C at night. => It was minus three degrees Celsius, even minus eleven degrees Celsius at night.
    `),
  );
});
