/** A symmetric matrix, entry by entry. */
export type Gram = (row: number, column: number) => number;

/** A term counts as a combination of the others when they leave less than this share of its square unexplained. */
const DEPENDENT = 1e-11;

/** The Cholesky factor of a Gram matrix over a changing set of terms. Each change costs n², where refactoring costs n³. */
export class Cholesky {
  readonly terms: number[] = [];
  private readonly rows: Float64Array[] = [];

  constructor(private readonly gram: Gram) {}

  /** Refuses, by returning false, a term that depends on those already in. */
  add(term: number): boolean {
    const size = this.terms.length;
    const row = new Float64Array(size + 1);
    this.terms.forEach((other, i) => (row[i] = this.gram(term, other)));
    this.forward(row);
    const square = this.gram(term, term);
    const left = row.reduce((rest, value) => rest - value * value, square);
    if (!(left > DEPENDENT * square)) return false;
    row[size] = Math.sqrt(left);
    this.rows.push(row);
    this.terms.push(term);
    return true;
  }

  remove(term: number): void {
    const { rows } = this;
    const index = this.terms.indexOf(term);
    this.terms.splice(index, 1);
    rows.splice(index, 1);
    // Each later row now has one entry past the diagonal, which a Givens rotation clears.
    for (let i = index; i < rows.length; i++) {
      const length = Math.hypot(rows[i][i], rows[i][i + 1]);
      const [cos, sin] = [rows[i][i] / length, rows[i][i + 1] / length];
      for (let j = i; j < rows.length; j++) {
        const row = rows[j];
        const rotated = cos * row[i] + sin * row[i + 1];
        row[i + 1] = cos * row[i + 1] - sin * row[i];
        row[i] = rotated;
      }
    }
  }

  /** Solves Gram × x = right side. The answer is in the order of `terms`. */
  solve(rightSide: (term: number) => number): Float64Array {
    const x = this.forward(Float64Array.from(this.terms, rightSide));
    for (let i = x.length - 1; i >= 0; i--) {
      const row = this.rows[i];
      const value = (x[i] /= row[i]);
      for (let j = 0; j < i; j++) x[j] -= row[j] * value;
    }
    return x;
  }

  private forward(x: Float64Array): Float64Array {
    for (let i = 0; i < this.rows.length; i++) {
      const row = this.rows[i];
      let rest = x[i];
      for (let j = 0; j < i; j++) rest -= row[j] * x[j];
      x[i] = rest / row[i];
    }
    return x;
  }
}
