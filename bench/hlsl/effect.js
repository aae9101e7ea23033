const HEAD = `#define LIGHTS 3
#define MAP(name) texture name; sampler name##Sampler = sampler_state { Texture = <name>; MipFilter = Linear; }

struct Light
{
    float3 Direction;
    float3 Color;
};

float4x4 World : WORLD;
float4x4 ViewProjection : VIEWPROJECTION;
float4x3 Bones[60];
float3 Eye;
Light Lights[LIGHTS];

struct Vertex
{
    float4 Position : POSITION;
    float3 Normal : NORMAL;
    float2 Uv : TEXCOORD0;
    int4 Joints : BLENDINDICES;
    float4 Weights : BLENDWEIGHT;
};
`;

const look = (n) => `
// Look ${n}: skinned, with a specular term and fog.
float4 Tint${n} <string UIName = "Tint";> = { 1, 0.${n}, 0.5, 1 };
float Shine${n} = ${8 + n};
MAP(Map${n});

struct Pixel${n}
{
    float4 Position : POSITION;
    float2 Uv : TEXCOORD0;
    float3 Normal : TEXCOORD1;
    float4 Place : TEXCOORD2;
};

void Skin${n}(inout Vertex v, uniform int count)
{
    float4x3 sum = 0;
    for (int i = 0; i < count; i++)
        sum += Bones[v.Joints[i]] * v.Weights[i];
    v.Position.xyz = mul(v.Position, sum);
    v.Normal = mul(v.Normal, (float3x3)sum);
}

Pixel${n} Place${n}(Vertex v, uniform int count)
{
    Pixel${n} p = (Pixel${n})0;
    Skin${n}(v, count);
    float4 place = mul(v.Position, World);
    p.Position = mul(place, ViewProjection);
    p.Place = float4(place.xyz, saturate(length(place.xyz - Eye) / ${50 + n}.0));
    p.Normal = normalize(mul(v.Normal, (float3x3)World));
    p.Uv = v.Uv * ${n + 1};
    return p;
}

float4 Shade${n}(Pixel${n} p) : COLOR
{
    float4 color = tex2D(Map${n}Sampler, p.Uv) * Tint${n};
    clip(color.a - 0.1);
    float3 normal = normalize(p.Normal), toEye = normalize(Eye - p.Place.xyz), light = 0;
    [unroll] for (int i = 0; i < LIGHTS; i++)
    {
        float facing = max(dot(normal, -Lights[i].Direction), 0);
        float3 between = normalize(toEye - Lights[i].Direction);
        float shine = facing > 0 ? pow(saturate(dot(normal, between)), Shine${n}) : 0;
        light += Lights[i].Color * (facing * color.rgb + shine);
    }
    color.rgb = lerp(light, float3(0.6, 0.7, 0.8), p.Place.w);
    return color;
}

technique Look${n}
{
    pass
    {
        AlphaBlendEnable = ${n % 2 === 0};
        VertexShader = compile vs_3_0 Place${n}(${(n % 4) + 1});
        PixelShader = compile ps_3_0 Shade${n}();
    }
}
`;

/** An effect of at least so many lines, all of whose code is used by a technique. */
export function effectOf(lines) {
  let source = HEAD;
  for (let n = 0; source.split('\n').length < lines; n++) source += look(n);
  return source;
}
