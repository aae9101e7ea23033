// A small effect to start from, or to paste your own over.
// The models have POSITION, NORMAL, TANGENT, BINORMAL and TEXCOORD0.
// Each 2D texture gets a chequer, and a float : TIME gets the seconds.

float4x4 Transform : WORLDVIEWPROJECTION;
float Time : TIME;

float3 Tint < string UIWidget = "Color"; > = { 0.4, 1, 0.8 };
float Flow < float UIMin = -2; float UIMax = 2; > = 0.3;

texture Pattern;
sampler Tiles = sampler_state { Texture = <Pattern>; };

void Place(inout float4 position : POSITION, float3 normal : NORMAL,
           inout float2 uv : TEXCOORD0, out float light : TEXCOORD1)
{
    position = mul(position, Transform);
    uv = uv * float2(12, 2) + Time * Flow;
    light = normal.y * 0.35 + 0.65;
}

float4 Paint(float2 uv : TEXCOORD0, float light : TEXCOORD1) : COLOR
{
    return float4(tex2D(Tiles, uv).rgb * Tint * light, 1);
}

technique Textured
{
    pass
    {
        VertexShader = compile vs_2_0 Place();
        PixelShader = compile ps_2_0 Paint();
    }
}
