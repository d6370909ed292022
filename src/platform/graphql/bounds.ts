import {
  GraphQLError,
  Kind,
  type ASTVisitor,
  type OperationDefinitionNode,
  type SelectionSetNode,
  type ValidationContext,
} from 'graphql';

/** Counted with fragments expanded. */
const QUERY_LIMITS = { depth: 20, aliases: 100, fields: 20_000 } as const;

type Size = Record<keyof typeof QUERY_LIMITS, number>;

const NOTHING: Size = { depth: 0, aliases: 0, fields: 0 };

const FEW_ALIASES = 3;
const wide = new WeakSet<OperationDefinitionNode>();

/** Whether a validated operation does several things, or asks for one result many times over. */
export function isWide(operation: OperationDefinitionNode): boolean {
  return wide.has(operation);
}

/** A validation rule that refuses a query past the limits. Each fragment is measured once, however often it is used. */
export function boundedQuery(context: ValidationContext): ASTVisitor {
  const fragments = new Map<string, Size>();

  function fragmentSize(name: string): Size {
    if (!fragments.has(name)) {
      // A fragment that holds itself is refused by another rule.
      fragments.set(name, NOTHING);
      fragments.set(name, sizeOf(context.getFragment(name)?.selectionSet));
    }
    return fragments.get(name) ?? NOTHING;
  }

  function sizeOf(set: SelectionSetNode | undefined): Size {
    const total = { ...NOTHING };
    for (const selection of set?.selections ?? []) {
      const inner =
        selection.kind === Kind.FRAGMENT_SPREAD ? fragmentSize(selection.name.value) : sizeOf(selection.selectionSet);
      const isField = selection.kind === Kind.FIELD;
      total.depth = Math.max(total.depth, inner.depth + Number(isField));
      total.fields += inner.fields + Number(isField);
      total.aliases += inner.aliases + Number(isField && selection.alias !== undefined);
    }
    return total;
  }

  return {
    OperationDefinition(operation) {
      const size = sizeOf(operation.selectionSet);
      for (const [name, limit] of Object.entries(QUERY_LIMITS) as [keyof Size, number][]) {
        if (size[name] > limit)
          context.reportError(new GraphQLError(`The limit for a query's ${name} is ${limit}. Split it, or use batch.`));
      }
      const [first, ...others] = operation.selectionSet.selections;
      if (others.length > 0 || first?.kind !== Kind.FIELD || size.aliases > FEW_ALIASES) wide.add(operation);
      return false;
    },
  };
}
