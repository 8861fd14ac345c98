/** One of an error's clauses as a sentence. */
export function sentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}

export function faultText({ problem, remedy }: { problem: string; remedy: string }): string {
  return `${sentence(problem)} ${sentence(remedy)}`;
}
