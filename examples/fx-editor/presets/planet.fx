// A world made of noise, with no texture. A second pass adds its air.

float4x4 World : WORLD;
float4x4 ViewProjection : VIEWPROJECTION;
float3 Eye : CAMERAPOSITION;
float Time : TIME;

float3 Sea < string UIWidget = "Color"; > = { 0.03, 0.2, 0.55 };
float3 Land < string UIWidget = "Color"; > = { 0.2, 0.52, 0.2 };
float3 Air < string UIWidget = "Color"; > = { 0.3, 0.6, 1 };
float Tide < string UIName = "Sea level";
             float UIMin = -0.5; float UIMax = 0.5; > = 0.03;
float Clouds < float UIMin = 0; float UIMax = 1; > = 0.45;
float Seed < float UIMin = 0; float UIMax = 10; > = 3;

static const float3 Sun = normalize(float3(-0.7, 0.45, 0.6));

struct Surface
{
    float4 position : POSITION;
    float3 local : TEXCOORD0;
    float3 normal : TEXCOORD1;
    float3 toEye : TEXCOORD2;
};

Surface Place(float3 position : POSITION, float3 normal : NORMAL,
              uniform float swell)
{
    float4 place = mul(float4(position + normal * swell, 1), World);
    Surface o;
    o.position = mul(place, ViewProjection);
    o.local = position;
    o.normal = mul(normal, (float3x3)World);
    o.toEye = Eye - place.xyz;
    return o;
}

float Fractal(float3 p)
{
    float sum = 0;
    for (float scale = 1; scale < 20; scale *= 2)
        sum += noise(p * scale + Seed) / scale;
    return sum;
}

float4 Ground(Surface s) : COLOR
{
    float3 n = normalize(s.normal), toEye = normalize(s.toEye);
    float height = Fractal(s.local) - Tide;
    float dry = smoothstep(0, 0.01, height);

    float3 water = Sea + float3(0, 0.3, 0.2) * exp(-14 * abs(height));
    water += 0.5 * pow(saturate(dot(n, normalize(Sun + toEye))), 70);
    float3 land = lerp(float3(0.85, 0.78, 0.5), Land, saturate(height * 20));
    land = lerp(land, float3(0.5, 0.4, 0.3), smoothstep(0.15, 0.45, height));
    float3 color = lerp(water, land, dry);

    float ice = smoothstep(1.4, 1.43, abs(s.local.y) + height * 0.5);
    float mist = Fractal(s.local * float3(1, 2.2, 1) + 7 + Time * 0.04);
    color = lerp(color, 1, max(ice, smoothstep(0.5, 1, mist + Clouds)));

    color += Air * pow(1 - saturate(dot(n, toEye)), 3);
    return float4(color * (0.08 + smoothstep(-0.2, 0.8, dot(n, Sun))), 1);
}

float4 Halo(Surface s) : COLOR
{
    float3 n = normalize(s.normal);
    float depth = saturate(-2 * dot(n, normalize(s.toEye)));
    float day = smoothstep(-0.9, 0.5, dot(n, Sun));
    return float4(Air * pow(depth, 3) * day, 0);
}

technique Planet
{
    pass Ground
    {
        VertexShader = compile vs_3_0 Place(0);
        PixelShader = compile ps_3_0 Ground();
    }
    pass Air
    {
        CullMode = CW;
        ZWriteEnable = false;
        AlphaBlendEnable = true;
        SrcBlend = One;
        DestBlend = One;
        VertexShader = compile vs_3_0 Place(0.2);
        PixelShader = compile ps_3_0 Halo();
    }
}
