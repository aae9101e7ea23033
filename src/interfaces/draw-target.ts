import type { Texture } from './texture.js';

/** What a pipeline must know of the target it draws to. */
export interface PipelineTarget {
  /** Undefined for a pass that writes only depth. */
  readonly format: GPUTextureFormat | undefined;
  /** 1, or 4 for MSAA. */
  readonly samples: number;
  readonly depthFormat: GPUTextureFormat | undefined;
}

/** The formats of a target that has colour. */
export interface TargetFormat extends PipelineTarget {
  readonly format: GPUTextureFormat;
}

/** The views that a pass on a `DrawTarget` draws to. */
export interface Attachments {
  readonly color: GPUTextureView;
  readonly resolve: GPUTextureView | undefined;
  readonly depth: GPUTextureView | undefined;
}

/** A colour to clear to. */
export interface Background {
  /** `0xRRGGBB`, not premultiplied. */
  readonly color: number;
  /** From 0 to 1; 1 if left out. */
  readonly alpha?: number;
}

/** Something to draw to: the `Surface` or a `RenderTarget`. */
export interface DrawTarget extends TargetFormat {
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** Changes whenever its size, samples or depth do, which makes an open pass useless. */
  readonly version: number;
  /** The views for a render pass that begins now. `Frame.pass` is the usual way to get one. */
  attachments(): Attachments;
}

/** A texture that can be drawn to. It is transparent when new, resized, or after a device loss. */
export interface RenderTarget extends DrawTarget, Texture {
  /** Gives it a size of its own, so that it no longer follows the surface. */
  resize(width: number, height: number): void;
  dispose(): void;
}

/** The options of `RenderTargets.create`. */
export interface RenderTargetOptions {
  readonly label?: string;
  /** Leave both out for a target that keeps the size of the surface. */
  readonly width?: number;
  readonly height?: number;
  /** `'rgba8unorm'` if left out. */
  readonly format?: GPUTextureFormat;
  /** 1, or 4 for MSAA. */
  readonly samples?: number;
  /** Whether it has a depth buffer. */
  readonly depth?: boolean;
}
