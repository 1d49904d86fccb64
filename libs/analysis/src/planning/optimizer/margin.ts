const OVERSHOOT = 1.25;
const LEAST_SLOPE = 0.2;

interface Trial {
  readonly margin: number;
  readonly room: number;
}

/** Searches for the room that one figure's tangents must leave for the figure itself to just hold. */
export class Margin {
  private short?: Trial;
  private spare?: Trial;

  /** `aim` is the room to end with. */
  constructor(
    public value: number,
    private readonly aim: number,
  ) {}

  /** Takes the figure's true room at the present margin, and moves by false position. */
  adjust(trueRoom: number): void {
    const trial = { margin: this.value, room: trueRoom - this.aim };
    const earlier = this.short;
    if (trueRoom < 0) this.short = trial;
    else this.spare = trial;
    const { short, spare } = this;
    if (short && spare)
      this.value = short.margin + ((spare.margin - short.margin) * short.room) / (short.room - spare.room);
    else if (short) {
      // Steps that only ever close in from below would never keep the limit.
      const slope = earlier && (short.room - earlier.room) / (short.margin - earlier.margin);
      this.value -=
        slope === undefined
          ? short.room
          : (OVERSHOOT * short.room) / (slope > LEAST_SLOPE ? Math.min(slope, 1) : LEAST_SLOPE);
    }
  }

  /** No trades leave so much room. Returns whether there is a smaller margin to try. */
  retreat(): boolean {
    if (this.short) this.value = (this.value + this.short.margin) / 2;
    return Boolean(this.short);
  }
}
