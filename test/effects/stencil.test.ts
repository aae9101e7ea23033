import { ShaderMaterial, spriteEffects } from 'mortise';
import { hlslEffect } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { spritesOnDawn } from '../support/drawing.js';
import { failure } from '../support/errors.js';
import { expectColor, pixelAt, solid } from '../support/pictures.js';
import { quad, stageOnDawn } from '../support/stage.js';

const SIZE = { width: 32, height: 32 };

const OUTLINE = `float4x4 Transform : WORLDVIEWPROJECTION;
float4 VS(float4 p : POSITION, uniform float size) : SV_Position { return mul(float4(p.xyz * size, 1), Transform); }
float4 PS(uniform float4 color) : SV_Target { return color; }
DepthStencilState Mark { DepthEnable = FALSE; StencilEnable = TRUE; FrontFaceStencilPass = REPLACE; };
DepthStencilState Around { DepthEnable = FALSE; StencilEnable = TRUE; FrontFaceStencilFunc = NOT_EQUAL; };
technique10 Outlined {
  pass {
    SetVertexShader(CompileShader(vs_4_0, VS(1)));
    SetPixelShader(CompileShader(ps_4_0, PS(float4(1, 0, 0, 1))));
    SetDepthStencilState(Mark, 7);
  }
  pass {
    SetVertexShader(CompileShader(vs_4_0, VS(3)));
    SetPixelShader(CompileShader(ps_4_0, PS(float4(0, 1, 0, 1))));
    SetDepthStencilState(Around, 7);
  }
}`;

const MASKS = `float4 PS(float4 color : COLOR0) : COLOR { return color; }
technique Mark { pass { PixelShader = compile ps_2_0 PS(); ZEnable = false; ColorWriteEnable = 0;
  StencilEnable = true; StencilPass = Replace; StencilRef = 2; } }
technique Within { pass { PixelShader = compile ps_2_0 PS(); ZEnable = false;
  StencilEnable = true; StencilFunc = Equal; StencilRef = 2;
  SrcBlend = BlendFactor; DestBlend = Zero; BlendFactor = 0xff804020; } }`;

it("outlines a mesh through the camera's stencil", async () => {
  const stage = await stageOnDawn(SIZE);
  stage.camera();
  stage.show(quad(1), new ShaderMaterial(hlslEffect({ source: OUTLINE })));
  const picture = await stage.picture();
  expect(pixelAt(picture, 16, 16)).toEqual([255, 0, 0, 255]);
  expect(pixelAt(picture, 22, 16)).toEqual([0, 255, 0, 255]);
});

it('masks sprites by stencil, and blends with a constant', async () => {
  const { batch, frame, surface, textures } = await spritesOnDawn(SIZE, {
    modules: [spriteEffects],
  });
  surface.depth = true;
  const effect = hlslEffect({ source: MASKS });
  const [mark, within] = [new ShaderMaterial(effect), new ShaderMaterial(effect)];
  within.technique = 'Within';
  const draws = [
    [mark, textures.create(solid([255, 255, 255, 255], 16, 32))],
    [within, textures.create(solid([255, 255, 255, 255], 32, 32))],
  ] as const;
  const sides = async () => {
    frame(() => {
      for (const [material, texture] of draws) {
        batch.begin({ effect: material });
        batch.draw(texture, { x: 0, y: 0 });
        batch.end();
      }
    });
    const picture = await surface.read();
    return [picture, pixelAt(picture, 24, 16)] as const;
  };
  const [picture, outside] = await sides();
  expectColor(pixelAt(picture, 8, 16), [128, 64, 32, 255]);
  expect(outside).toEqual([0, 0, 0, 255]);

  within.state = { stencilReference: 0, blendConstant: [0, 1, 0, 1] };
  expect((await sides())[1]).toEqual([0, 255, 0, 255]);
  expect(() => (within.state = { stencilReference: 256 })).toThrow(
    failure('invalid-argument', '255'),
  );
  expect(() => (within.state = { blendConstant: [1] })).toThrow(
    failure('invalid-argument', 'four'),
  );
});
