import type { CubeTexture, CubeTextures, Environment } from 'mortise';

/** Holds the one panorama that lights the model and stands behind it. */
export class Sky {
  private cube: CubeTexture | undefined;

  constructor(
    private readonly cubes: CubeTextures,
    private readonly environment: Environment,
  ) {
    environment.skybox = true;
  }

  async show(path: string): Promise<void> {
    const cube = await this.cubes.load(path);
    this.dispose();
    this.environment.map = this.cube = cube;
  }

  dispose(): void {
    this.cube?.dispose();
  }
}
