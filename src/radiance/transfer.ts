/**
 * How each sample of a surface, a vertex or a texel, turns distant light into its own. With L the
 * light's coefficients in the mesh's space, it sends out `albedo * dot(T, L)` in each channel.
 */
export interface Transfer {
  /** From 2 to 6. */
  readonly order: number;
  /** 1 if red, green and blue are alike. */
  readonly channels: 1 | 3;
  readonly samples: number;
  /** For each sample, for each channel, order² numbers. They leave out the sample's own albedo. */
  readonly coefficients: Float32Array;
  /** If the samples are texels, row by row from the top left. Otherwise they are vertices. */
  readonly texels?: TexelLayout;
}

/** The texture whose texels are a transfer's samples. */
export interface TexelLayout {
  readonly width: number;
  readonly height: number;
  readonly uvSet: 0 | 1;
  /** 0 for a texel that no face or gutter reaches. Its coefficients are 0, and count for nothing. */
  readonly used: Uint8Array;
}

/**
 * Transfer as clustered principal components (Sloan, Hall, Hart and Snyder, 2003). A sample of
 * cluster k with weights w has T ≈ mean[k] + Σ w[j] · basis[k][j].
 */
export interface CompressedTransfer extends Omit<Transfer, 'coefficients'> {
  readonly clusters: number;
  readonly components: number;
  /** For each cluster, its mean and then its basis vectors, each laid out as a sample's coefficients. */
  readonly vectors: Float32Array;
  /** Each sample's cluster. */
  readonly clusterOf: Uint16Array;
  /** For each sample, `components` weights. Each stands for itself over 32,767, so from −1 to 1. */
  readonly weights: Int16Array;
  /** The RMS of what compression changed, over the RMS of the transfer. */
  readonly relativeError: number;
}

/** Distant light as spherical harmonics: order² coefficients of red, then of green, then of blue. */
export type ShLight = Float32Array;
