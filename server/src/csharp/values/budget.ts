/** The steps that one question may take: enough for a table of a thousand keys. */
const MAX_STEPS_PER_QUESTION = 10_000;
/** What a question may still use when the whole budget is spent: enough for a literal or a constant. */
const MIN_STEPS_PER_QUESTION = 25;
const MAX_DEPTH = 50;

/**
 * Bounds the work of following values, so that no code can hang it or overflow the stack. It counts steps, not time, so
 * the same code always gives the same answers.
 */
export class Budget {
  private depth = 0;
  private stepsForQuestion = 0;

  constructor(private totalSteps = Infinity) {}

  get isSpent(): boolean {
    return this.totalSteps <= 0;
  }

  /** Takes steps from the budget. Returns false once the current question has used up its share. */
  spend(steps = 1): boolean {
    this.totalSteps -= steps;
    this.stepsForQuestion -= steps;
    return this.stepsForQuestion >= 0;
  }

  /** Answers a question, or a part of the one that is being answered. Gives `fallback` if that cannot be afforded. */
  within<Answer>(work: () => Answer, fallback: Answer): Answer {
    if (this.depth === 0) this.stepsForQuestion = this.isSpent ? MIN_STEPS_PER_QUESTION : MAX_STEPS_PER_QUESTION;
    if (this.depth >= MAX_DEPTH || !this.spend()) return fallback;
    this.depth++;
    const answer = work();
    this.depth--;
    return answer;
  }
}
