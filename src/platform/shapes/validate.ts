import type { Locale } from '../../domain/units/kinds.js';
import { readNominalSize } from '../../domain/units/nominal-size.js';
import { readQuantity, type Kinds, type Written } from '../../domain/units/quantity.js';
import { findUnit, type UnitFault } from '../../domain/units/units.js';
import { ApiError, invalid, joinPath, type Remark } from '../errors/api-error.js';
import { LIMITS } from '../limits.js';
import { localeIn } from '../wording/language.js';
import type { Message } from '../wording/words.js';
import { explainQuantity, say } from './messages.js';
import { nearestNames } from './nearest.js';
import { planOf, type Step } from './plan.js';
import type { Rule } from './rules.js';
import type { FieldType, ShapeClass } from './shape.js';

/** In SI. Far beyond any installation, and small enough that no formula overflows. */
const GREATEST_QUANTITY = 1e12;

function insertInOrder(steps: Step[], step: Step): void {
  let place = steps.length;
  for (; place > 0 && (steps[place - 1] as Step).order > step.order; place--) steps[place] = steps[place - 1] as Step;
  steps[place] = step;
}

/** One pass over a request, which gathers every error instead of stopping at the first. */
class Reading {
  readonly errors: Remark[] = [];
  private depth = 0;

  object<T extends object>(shape: ShapeClass<T>, plain: Record<string, unknown>, path: string, outer: Locale): T {
    const instance = new shape();
    if (this.depth >= LIMITS.jsonDepth / 2) {
      this.refuse(path, 'limit-exceeded', say.tooDeep);
      return instance;
    }
    const { steps, required } = planOf(shape);
    // A request held inside another has its own locale, and does not inherit the outer one.
    const locale = steps.has('locale') ? localeIn(plain, 'en') : outer;

    // Only the fields given are visited, but in the order declared, so that both doors list errors alike.
    const visits = required.slice();
    for (const name of Object.keys(plain)) {
      const step = steps.get(name);
      if (!step) this.refuseUnknown(name, steps, path);
      else if (!step.isRequired) insertInOrder(visits, step);
    }
    this.depth++;
    for (const step of visits) {
      const value = plain[step.name];
      const place = path === '' ? step.name : `${path}.${step.name}`;
      if (value !== undefined && value !== null)
        (instance as Record<string, unknown>)[step.name] = this.field(step, value, place, locale);
      else if (step.isRequired) this.refuse(place, 'required', say.required);
    }
    this.depth--;
    return instance;
  }

  private field({ type, rules, itemRules }: Step, value: unknown, path: string, locale: Locale): unknown {
    if (!this.passes(rules, value, path)) return undefined;
    if (!itemRules) return this.value(type, value, path, locale);
    return (value as unknown[]).map((item, index) => {
      const itemPath = `${path}[${index}]`;
      return this.passes(itemRules, item, itemPath) ? this.value(type, item, itemPath, locale) : undefined;
    });
  }

  private passes(rules: readonly Rule[], value: unknown, path: string): boolean {
    for (const rule of rules) {
      if (rule.holds(value)) continue;
      this.refuse(path, rule.code, rule.explain(value));
      return false;
    }
    return true;
  }

  private value(type: FieldType, value: unknown, path: string, locale: Locale): unknown {
    switch (type.of) {
      case 'shape':
        return this.object(type.shape(), value as Record<string, unknown>, path, locale);
      case 'quantity':
        return this.quantity(type, value as Written, path, locale);
      case 'unit':
        return this.unit(type.kinds, value as string, path);
      case 'time':
        return new Date(value as string);
      default:
        return value;
    }
  }

  private quantity(
    type: Extract<FieldType, { of: 'quantity' }>,
    written: Written,
    path: string,
    locale: Locale,
  ): unknown {
    const quantity = type.nominal ? readNominalSize(written, locale) : readQuantity(written, type.kinds, locale);
    if ('fault' in quantity) return this.refuse(path, quantity.fault, explainQuantity(quantity, type.kinds));

    // Converting may land a hair outside a bound that the typed value meets, as 32 °F does.
    const { si } = quantity;
    const slack = 1e-14 * Math.abs(si);
    const { min = -Infinity, above = -Infinity, max = Infinity } = type;
    if (Math.abs(si) <= GREATEST_QUANTITY && si + slack >= min && si > above && si - slack <= max) return quantity;
    const unbounded = type.min === undefined && type.above === undefined;
    const bounds =
      Math.abs(si) <= GREATEST_QUANTITY
        ? type
        : { ...(unbounded && { min: -GREATEST_QUANTITY }), ...type, max: type.max ?? GREATEST_QUANTITY };
    return this.refuse(path, 'out-of-range', say.quantityOutOfRange(quantity.kind, bounds));
  }

  private unit(kinds: Kinds, name: string, path: string): string | undefined {
    for (const kind of kinds) {
      const unit = findUnit(kind, name);
      if (!('fault' in unit)) return unit.symbol;
    }
    const fault = findUnit(kinds[0], name) as UnitFault;
    return this.refuse(path, fault.fault, explainQuantity({ ...fault, unit: name }, kinds));
  }

  private refuseUnknown(name: string, fields: ReadonlyMap<string, Step>, path: string): void {
    const [nearest = null] = nearestNames(name, fields.keys(), 1, Math.min(2, name.length / 3));
    this.refuse(joinPath(path, name.slice(0, 100)), 'unknown-field', say.unknownField(nearest, [...fields.keys()]));
  }

  private refuse(path: string, code: string, message: Message): undefined {
    if (this.errors.push({ path, code, message }) >= LIMITS.errors) throw new ApiError('invalid-input', this.errors);
  }
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks parsed JSON against a class's rules, and gives an instance whose quantities are read. Throws a 400. */
export function validate<T extends object>(shape: ShapeClass<T>, plain: unknown, locale: Locale = 'en'): T {
  if (!isPlainObject(plain)) throw invalid('', 'wrong-type', say.notObject);
  const reading = new Reading();
  const instance = reading.object(shape, plain, '', locale);
  if (reading.errors.length > 0) throw new ApiError('invalid-input', reading.errors);
  return instance;
}

/** A validated input as plain JSON that reads the same in any locale, fit to store or to validate again. */
export function toPlain(input: object): Record<string, unknown> {
  return JSON.parse(JSON.stringify(input)) as Record<string, unknown>;
}
