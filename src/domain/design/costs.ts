import { unitOf } from '../units/units.js';

const KWH = unitOf('energy', 'kWh').factor;

/** How money in later years is counted. Rates are fractions a year. */
export interface Horizon {
  readonly years: number;
  readonly discountRate: number;
  readonly tariffGrowth: number;
}

/** What something costs to buy, and then in its first year. */
export interface Outlay {
  readonly purchase: number;
  readonly upkeep: number;
  readonly energyCost: number;
}

/** J drawn from the mains in so many hours. */
export function energyDrawn(shaftPower: number, hours: number, motorEfficiency: number): number {
  return (shaftPower * hours * 3600) / motorEfficiency;
}

export function kilowattHours(energy: number): number {
  return energy / KWH;
}

/** @param tariff the price of a kWh */
export function costOfEnergy(energy: number, tariff: number): number {
  return kilowattHours(energy) * tariff;
}

/** What 1, paid at the end of each year and growing after the first, is worth today: Σ (1+g)^(t−1) / (1+i)^t. */
export function presentWorthFactor(years: number, rate: number, growth = 0): number {
  let factor = 0;
  for (let year = 1; year <= years; year++) factor += (1 + growth) ** (year - 1) / (1 + rate) ** year;
  return factor;
}

export function presentCosts(
  { purchase, upkeep, energyCost }: Outlay,
  { years, discountRate, tariffGrowth }: Horizon,
): { presentUpkeep: number; presentEnergyCost: number; total: number } {
  const presentUpkeep = upkeep * presentWorthFactor(years, discountRate);
  const presentEnergyCost = energyCost * presentWorthFactor(years, discountRate, tariffGrowth);
  return { presentUpkeep, presentEnergyCost, total: purchase + presentUpkeep + presentEnergyCost };
}

/** Years for the first year's saving to repay the extra price. Null if nothing is saved. */
export function simplePayback(outlay: Outlay, baseline: Outlay): number | null {
  const saving = baseline.energyCost + baseline.upkeep - outlay.energyCost - outlay.upkeep;
  return saving > 0 ? Math.max(0, outlay.purchase - baseline.purchase) / saving : null;
}

/** Years until the discounted savings repay it, linear within a year. Null if not within the horizon. */
export function discountedPayback(outlay: Outlay, baseline: Outlay, horizon: Horizon): number | null {
  const owed = (years: number): number =>
    presentCosts(outlay, { ...horizon, years }).total - presentCosts(baseline, { ...horizon, years }).total;
  for (let year = 1; year <= horizon.years; year++) {
    const [before, after] = [owed(year - 1), owed(year)];
    if (after <= 0 && after < before) return year - 1 + Math.max(0, before) / (before - after);
  }
  return null;
}
