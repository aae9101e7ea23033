import { ShaderMaterial } from 'mortise';
import { hlslEffect } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { mat3, mat4, vec3, vec4 } from 'wgpu-matrix';
import { flatStage } from '../../effects/wgsl/support.js';
import { describeCases, operand, type Case } from '../../support/hlsl-cases.js';
import { sharedDevice, TECHNIQUE } from '../../support/hlsl-device.js';
import { count } from './support.js';

const device = sharedDevice();

/** A matrix is written row by row, as in HLSL. */
function product(left: number[], right: number[], inner: number): number[] {
  const [rows, columns] = [left.length / inner, right.length / inner];
  return count(rows, 0).flatMap((row) =>
    count(columns, 0).map((column) =>
      count(inner, 0).reduce(
        (sum, at) => sum + left[row * inner + at] * right[at * columns + column],
        0,
      ),
    ),
  );
}

function multiplication(scalar: string, left: string, right: string, result: string): Case {
  const sizeOf = (shape: string) => shape.split('x').reduce((size, one) => size * Number(one), 1);
  const a = count(sizeOf(left)).map((one) => (scalar === 'bool' ? Number(one % 3 > 0) : one));
  const b = count(sizeOf(right)).map((one) => (scalar === 'bool' ? one % 2 : (one * one) % 7));
  const code = `mul(${operand(scalar + left, a)}, ${operand(scalar + right, b)})`;
  return [
    code,
    product(a, b, Number(left.at(-1))),
    { type: scalar.replace('bool', 'int') + result },
  ];
}

const SIDES = ['222', '333', '444', '234', '432', '343', '131', '313', '141', '124', '421', '111'];

describeCases(device, 'mul', [
  ...SIDES.flatMap(([rows, inner, columns], at) =>
    ['float', ['int', 'uint', 'bool'][at % 3]].flatMap((scalar) => [
      multiplication(scalar, `${rows}x${inner}`, `${inner}x${columns}`, `${rows}x${columns}`),
      multiplication(scalar, inner, `${inner}x${columns}`, columns.replace('1', '')),
      multiplication(scalar, `${rows}x${inner}`, inner, rows.replace('1', '')),
    ]),
  ),
]);

// prettier-ignore
describeCases(device, 'mul of other things', [
  ['mul(@2, @3)', 6, { type: 'int' }],
  ['show(mul(@2, @float2(3, 4))); show(mul(@float2(3, 4), @0.5));', [6, 8, 1.5, 2], { type: 'float2' }],
  ['show(mul(@2, @float2x1(3, 4))); show(mul(@int2x1(3, 4), @0.5));', [6, 8, 1.5, 2], { type: 'float2x1' }],
  ['mul(@float3(1, 2, 3), @float3(4, 5, 6))', 32, { type: 'float' }],
  ['mul(@int2(1, 2), @float2x2(0.5, 1, 2, 4))', [4.5, 9], { type: 'float2' }],
  ['mul(@float3(1, 2, 3), @float2x2(1, 2, 3, 4))', [7, 10]],
  ['mul(@float2(1, 2), @float3x2(1, 2, 3, 4, 5, 6))', [7, 10]],
  ['mul(@float2x3(1, 2, 3, 4, 5, 6), @float2(1, 2))', [5, 14]],
  ['mul(@float2(1, 2), (float2x2)@float3x3(1, 2, 3, 4, 5, 6, 7, 8, 9))', [9, 12]],
], { mixed: true });

const M = operand('float2x3', count(6));

// prettier-ignore
describeCases(device, 'swizzles and indices', [
  ['float4 v = @float4(1, 2, 3, 4); show(v.wzyx); show(v.ggb); show(v.zw.yx.x);', [4, 3, 2, 1, 2, 2, 3, 4]],
  ['show(@int4(1, 2, 3, 4).wwx); show((@float2(1, 2) * 2).yx);', [4, 4, 1, 4, 2]],
  ['show(@2.5.xxx); show(@true.rr); show(@float1(3).x); show((@1 + @2).xx.y);', [2.5, 2.5, 2.5, 1, 1, 3, 3]],
  ['float4 v = @0; v.wx = @float2(1, 2); v.g = @3; show(v);', [2, 3, 0, 1]],
  ['float4 v = @float4(1, 2, 3, 4); v.xyz = v.zxy; show(v); v.wzyx.xz *= @10; show(v);', [3, 1, 2, 4, 3, 10, 2, 40]],
  ['int3 v = @0; show(v.zx = @float3(1.5, 2.5, 3.5)); show(v); v.xy = @7; show(v);', [1, 2, 2, 0, 1, 7, 7, 1]],
  ['float s = @1; s.x += 2; bool2 b = false; b.yx = @int2(0, 5); show(s); show(b);', [3, 1, 0]],
  ['float a, b; float2(a, b) = @float2(1, 2); show(a); show(b);', [1, 2]],
  ['float4 v = @float4(1, 2, 3, 4); v[@2] = 9; v[@0u]++; show(v); show(v[@1.9]); show(v[@true]);', [2, 2, 9, 4, 2, 2]],
  ['float4 v = @float4(1, 2, 3, 4); v.wzx[@1] = 9; show(v); show(v.yw[@1]);', [1, 2, 9, 4, 4]],
  ['show(@float3(5, 6, 7)[@2]); show(@bool2(0, 1)[@1]); show(@float1(4)[@0]);', [7, 1, 4]],
  [`show(${M}._12); show(${M}._m12); show(${M}._21_13_21); show(${M}._m00_m11);`, [2, 6, 4, 3, 4, 1, 5]],
  [`float2x3 m = ${M}; m._11_23 = m._23_11; m._m01 = @0; m._21_22 += @10; show(m);`, [6, 0, 3, 14, 15, 1]],
  [`float2x3 m = ${M}; m[@1] = m[@0].zyx; m[@0][@2] = 9; m[@1].xz = 0; show(m);`, [1, 2, 9, 0, 2, 0]],
  [`show(${M}[@1]); show(${M}[@0][@2]); show((${M} * 2)[@1].y);`, [4, 5, 6, 3, 10]],
  ['int3x2 m = @int3x2(1, 2, 3, 4, 5, 6); m[@2][@0] = 0; m._12_22 = -1; show(m);', [1, -1, 3, -1, 0, 6]],
  ['float3x1 m = @float3x1(1, 2, 3); m[@1][@0] = 7; m._31 = 8; m[0].x++; show(m); show(m[@2][0]);', [2, 7, 8, 8]],
  ['bool1x3 m = @bool1x3(1, 0, 0); m[@0][@2] = 5; show(m); show(m._13_12);', [1, 0, 1, 1, 0]],
  ['float3 a[2] = { @float3(1, 2, 3), @float3(4, 5, 6) }; int i = @0; a[i++].zx = a[1].xy; show(a[0]);', [5, 2, 4]],
]);

it.each(['', 'row_major', 'column_major'])(
  'takes the matrices of wgpu-matrix as they are, if declared "%s"',
  async (order) => {
    const turn = mat4.rotateY(mat4.rotationZ(0.4), 0.7);
    const world = mat4.multiply(mat4.translation([0.1, 0.2, 0.3]), turn);
    const view = mat4.scale(mat4.translation([0.2, 0, 0.1]), [0.5, 0.7, 0.9]);
    const point = [0.3, 0.2, -0.1];
    const placed = vec3.transformMat4(point, world);
    const checks = {
      'mul(p, World).xyz': placed,
      'mul(p, mul(World, View)).xyz': vec4.transformMat4([...point, 1], mat4.multiply(view, world)),
      'mul(transpose(World), p).xyz': placed,
      'mul(p.xyz, (float3x3)World)': vec3.transformMat4Upper3x3(point, world),
      'mul(p.xyz, Turn)': vec3.transformMat3(point, mat3.fromMat4(turn)),
      'mul(p, Bones[Bone]).xyz': placed,
      'World[3].xyz': [0.1, 0.2, 0.3],
      'World._41_42_43': [0.1, 0.2, 0.3],
    };
    const source = `${order} float4x4 World, View, Bones[2]; ${order} float3x3 Turn; int Bone, Check;
    float4 Main() : COLOR {
      float4 p = float4(${point}, 1);
      float3 results[] = { ${Object.keys(checks)} };
      return float4(results[Check] * 0.5 + 0.5, 1);
    }
    ${TECHNIQUE}`;
    const values = {
      World: world,
      View: view,
      Turn: mat3.fromMat4(turn),
      Bones: [...view, ...world],
      Bone: 1,
    };
    const material = new ShaderMaterial(hlslEffect({ source }), values);
    const stage = await flatStage();
    for (const [at, [code, wanted]] of Object.entries(checks).entries()) {
      const color = await stage.colorOf(material.set('Check', at));
      for (const axis of [0, 1, 2]) {
        expect(Math.abs(color[axis] - (wanted[axis] * 0.5 + 0.5) * 255), code).toBeLessThan(1);
      }
    }
  },
);
