/** Indices of vectors, given back in batches of equal degree, the least first. */
export class DegreeQueue<Degree extends number | bigint> {
  private readonly batches = new Map<Degree, number[]>();
  /** Falling, so that the least is the cheapest to take. */
  private readonly degrees: Degree[] = [];

  push(index: number, degree: Degree): void {
    const batch = this.batches.get(degree);
    if (batch) return void batch.push(index);
    this.batches.set(degree, [index]);
    let [low, high] = [0, this.degrees.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.degrees[middle] > degree) low = middle + 1;
      else high = middle;
    }
    this.degrees.splice(low, 0, degree);
  }

  takeLeast(): number[] | undefined {
    const degree = this.degrees.pop();
    if (degree === undefined) return undefined;
    const batch = this.batches.get(degree);
    this.batches.delete(degree);
    return batch;
  }
}
