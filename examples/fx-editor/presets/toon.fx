// Direct3D 9: bands of light, then an outline in a second pass.
// Change anything. It compiles as you type.

float4x4 World : WORLD;
float4x4 ViewProjection : VIEWPROJECTION;
float3 Eye : CAMERAPOSITION;

// Annotations make the controls.
float3 Warm < string UIWidget = "Color"; > = { 1, 0.72, 0.2 };
float3 Cool < string UIWidget = "Color"; > = { 1, 0.25, 0.55 };
float3 Ink < string UIWidget = "Color"; > = { 0.02, 0.01, 0.06 };
int Bands < int UIMin = 2; int UIMax = 8; > = 3;
float Outline < float UIMin = 0; float UIMax = 0.1; > = 0.035;
bool Shiny < string UIName = "Highlight"; > = true;

static const float3 Sun = normalize(float3(-0.5, 0.8, 0.6));

struct Surface
{
    float4 position : POSITION;
    float3 place : TEXCOORD0;
    float3 normal : TEXCOORD1;
};

Surface Place(float3 position : POSITION, float3 normal : NORMAL,
              uniform float swell)
{
    Surface o;
    o.place = mul(float4(position + normal * swell, 1), World).xyz;
    o.normal = mul(normal, (float3x3)World);
    o.position = mul(float4(o.place, 1), ViewProjection);
    return o;
}

float4 Paint(Surface s) : COLOR
{
    float3 n = normalize(s.normal);
    float3 toEye = normalize(Eye - s.place);
    float light = saturate(dot(n, Sun) * 0.6 + 0.4);
    float band = min(floor(light * Bands) / (Bands - 1), 1);

    float3 base = lerp(Cool, Warm, smoothstep(-1.3, 1.3, s.place.y));
    float3 color = base * lerp(float3(0.4, 0.3, 0.7), 1, band);
    if (Shiny && dot(n, normalize(Sun + toEye)) > 0.985) color = 1;
    return float4(color, 1);
}

float4 Inked() : COLOR { return float4(Ink, 1); }

technique Outlined
{
    pass Fill
    {
        VertexShader = compile vs_2_0 Place(0);
        PixelShader = compile ps_2_0 Paint();
    }
    pass Edge // The back of a swollen copy.
    {
        CullMode = CW;
        VertexShader = compile vs_2_0 Place(Outline);
        PixelShader = compile ps_2_0 Inked();
    }
}

technique Plain
{
    pass
    {
        VertexShader = compile vs_2_0 Place(0);
        PixelShader = compile ps_2_0 Paint();
    }
}

// WebGPU has no wireframe. That spoils only this technique.
technique Wire
{
    pass
    {
        FillMode = Wireframe;
        VertexShader = compile vs_2_0 Place(0);
        PixelShader = compile ps_2_0 Paint();
    }
}
