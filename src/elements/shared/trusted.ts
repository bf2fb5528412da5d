// The one Trusted Types policy of the elements.

interface Policy {
  createHTML(html: string): string;
}

let policy: Policy | undefined;

/** Under Trusted Types even an inert parser takes only text that has passed a policy. */
export function trusted(html: string): string {
  const rules: Policy = { createHTML: (text) => text };
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  policy ??= trustedTypes?.createPolicy('formloom', rules) ?? rules;
  return policy.createHTML(html);
}
