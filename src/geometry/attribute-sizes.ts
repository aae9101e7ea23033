/** How many values a vertex has of each attribute that describes the surface. */
export const SURFACE_SIZES = { position: 3, normal: 3, tangent: 4, uv0: 2, uv1: 2, color: 4 };
