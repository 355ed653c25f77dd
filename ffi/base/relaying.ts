// What the back ends agree on when they relay signals to a supervised child.

/** How long to wait, after the child has ended, for a signal that it shared with this process to arrive here too. */
export const LATE_SIGNAL_MS = 100;
