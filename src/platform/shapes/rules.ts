import * as validator from 'class-validator';
import { LIMITS } from '../limits.js';
import type { Message } from '../wording/words.js';
import { say } from './messages.js';
import type { FieldSpec, FieldType, ListSpec, ShapeClass } from './shape.js';

/** What a broken rule says. It rides on the class-validator constraint, as its context. */
interface Verdict {
  readonly code: string;
  readonly explain: (value: unknown) => Message;
}

export interface Rule extends Verdict {
  /** Whether it holds for each item of a list, not for the list. */
  readonly each: boolean;
  readonly holds: (value: unknown) => boolean;
}

type Constraint = readonly [decorator: (options: validator.ValidationOptions) => PropertyDecorator, Verdict];

/** PostgreSQL and XML can hold neither control characters nor half a surrogate pair. */
const UNSTORABLE = /[^\P{Cc}\t\n\r]|\p{Cs}|[\ufffe\uffff]/u;
const TIME_WITH_ZONE = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;
const GREATEST_NUMBER = 1e30;

function custom(name: string, validate: (value: unknown) => boolean): Constraint[0] {
  return (options) => validator.ValidateBy({ name, validator: { validate } }, options);
}

function wrongType(message: Message): Verdict {
  return { code: 'wrong-type', explain: () => message };
}

function outOfRange(message: Message): Verdict {
  return { code: 'out-of-range', explain: () => message };
}

function isUsableNumber(value: unknown): boolean {
  return validator.isNumber(value) && Math.abs(value) <= GREATEST_NUMBER;
}

function isPair(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && value.every(isUsableNumber);
}

function isRange(value: unknown): boolean {
  const range = Array.isArray(value) ? value : [value, value];
  return isPair(range) && range[0] >= 0 && range[0] <= range[1];
}

function isWrittenQuantity(value: unknown): boolean {
  if (!validator.isObject<Record<string, unknown>>(value))
    return validator.isString(value) || validator.isNumber(value);
  return Object.keys(value).length === 2 && validator.isNumber(value.value) && validator.isString(value.unit);
}

function isTime(value: unknown): boolean {
  if (typeof value !== 'string' || !TIME_WITH_ZONE.test(value)) return false;
  const year = new Date(value).getUTCFullYear();
  return validator.isISO8601(value, { strict: true }) && year >= 1970 && year <= 9999;
}

function isStorableJson(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return !UNSTORABLE.test(value);
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null) return true;
  if (depth >= LIMITS.jsonDepth) return false;
  return Object.entries(value).every(
    ([key, item]) => key !== '__proto__' && !UNSTORABLE.test(key) && isStorableJson(item, depth + 1),
  );
}

function textConstraints({ maxLength, pattern }: Extract<FieldType, { of: 'text' }>): Constraint[] {
  const constraints: Constraint[] = [[validator.IsString, wrongType(say.notText)]];
  if (maxLength !== undefined) {
    const verdict = { code: 'limit-exceeded', explain: () => say.textTooLong(maxLength) };
    constraints.push([(options) => validator.MaxLength(maxLength, options), verdict]);
  }
  constraints.push([custom('isStorable', isStorableJson), { code: 'invalid-text', explain: () => say.unstorableText }]);
  if (pattern) {
    const verdict = { code: 'invalid-text', explain: () => say.patternBroken(pattern) };
    constraints.push([(options) => validator.Matches(pattern, options), verdict]);
  }
  return constraints;
}

function numberConstraints({ of, min, above, max }: Extract<FieldType, { of: 'number' | 'integer' }>): Constraint[] {
  const constraints: Constraint[] = [
    of === 'integer'
      ? [validator.IsInt, wrongType(say.notInteger)]
      : [custom('isUsableNumber', isUsableNumber), wrongType(say.notNumber)],
  ];
  const verdict = outOfRange(say.numberOutOfRange({ min, above, max }));
  if (min !== undefined) constraints.push([(options) => validator.Min(min, options), verdict]);
  if (above !== undefined) constraints.push([custom('isAbove', (value) => (value as number) > above), verdict]);
  if (max !== undefined) constraints.push([(options) => validator.Max(max, options), verdict]);
  return constraints;
}

function constraintsOf(type: FieldType): Constraint[] {
  switch (type.of) {
    case 'text':
      return textConstraints(type);
    case 'number':
    case 'integer':
      return numberConstraints(type);
    case 'boolean':
      return [[validator.IsBoolean, wrongType(say.notBoolean)]];
    case 'choice': {
      const verdict = { code: 'unknown-choice', explain: () => say.notAChoice(type.values) };
      return [[(options) => validator.IsIn(type.values, options), verdict]];
    }
    case 'quantity':
      return [[custom('isQuantity', isWrittenQuantity), wrongType(say.notQuantity(type.kinds[0]))]];
    case 'unit':
      return [[validator.IsString, wrongType(say.notText)]];
    case 'shape':
      return [[validator.IsObject, wrongType(say.notObject)]];
    case 'pair':
      return [[custom('isPair', isPair), wrongType(say.notPair)]];
    case 'range':
      return [[custom('isRange', isRange), wrongType(say.notRange)]];
    case 'time':
      return [[custom('isTime', isTime), wrongType(say.notTime)]];
    case 'json':
      return type.checkedLater ? [] : [[custom('isStorable', isStorableJson), wrongType(say.unstorableJson)]];
    default:
      throw new Error(`A request cannot hold a field of type ${type.of}`);
  }
}

function listConstraints({ min = 0, max = LIMITS.batchItems }: ListSpec): Constraint[] {
  return [
    [validator.IsArray, wrongType(say.notList)],
    [(options) => validator.ArrayMinSize(min, options), { code: 'too-few', explain: () => say.listTooShort(min) }],
    [
      (options) => validator.ArrayMaxSize(max, options),
      { code: 'limit-exceeded', explain: () => say.listTooLong(max) },
    ],
  ];
}

/** Declares a field's rules to class-validator. */
export function declareRules(prototype: object, field: FieldSpec): void {
  if (field.presence !== 'required') validator.IsOptional()(prototype, field.name);
  for (const [decorator, context] of field.list ? listConstraints(field.list) : []) {
    decorator({ context })(prototype, field.name);
  }
  for (const [decorator, context] of constraintsOf(field.type)) {
    decorator({ context, each: field.list !== null })(prototype, field.name);
  }
}

const compiled = new Map<ShapeClass, ReadonlyMap<string, readonly Rule[]>>();

/**
 * A class's class-validator constraints by field, looked up once. `validateSync` looks them up for every object, at a
 * cost that grows with the number of classes, and cannot say which item of a list failed.
 */
export function rulesOf(shape: ShapeClass): ReadonlyMap<string, readonly Rule[]> {
  const known = compiled.get(shape);
  if (known) return known;

  const storage = validator.getMetadataStorage();
  const rules = new Map<string, Rule[]>();
  for (const metadata of storage.getTargetValidationMetadatas(shape, '', true, false)) {
    const [constraint] = metadata.context ? storage.getTargetValidatorConstraints(metadata.constraintCls) : [];
    if (!constraint) continue;
    const { instance } = constraint;
    const args = { constraints: metadata.constraints } as validator.ValidationArguments;
    const holds = (value: unknown): boolean => instance.validate(value, args) === true;
    const rule = { ...(metadata.context as Verdict), each: metadata.each === true, holds };
    rules.set(metadata.propertyName, [...(rules.get(metadata.propertyName) ?? []), rule]);
  }
  compiled.set(shape, rules);
  return rules;
}
