/** What is kept of a network's plan, so that the next can say what has changed. */
export interface Digest {
  total: number;
  delivered: number;
  /** The places that send anything. */
  sites: string[];
  /** Each with the number of the site that sends it the most. */
  customers: [name: string, site: number][];
}
