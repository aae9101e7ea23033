// Direct3D 10: a geometry shader throws each triangle outwards.

cbuffer Scene
{
    float4x4 World : WORLD;
    float4x4 ViewProjection : VIEWPROJECTION;
    float3 Eye : CAMERAPOSITION;
    float Time : TIME;
};

cbuffer Look
{
    float3 Shell < string UIWidget = "Color"; > = { 0.15, 0.6, 1 };
    float3 Embers < string UIWidget = "Color"; > = { 1, 0.45, 0.1 };
    float Reach < float UIMin = 0; float UIMax = 2; > = 0.8;
    float Tumble < float UIMin = 0; float UIMax = 12; > = 5;
    float Speed < float UIMin = 0; float UIMax = 3; > = 1;
};

struct Corner { float3 place : POSITION; };

struct Shard
{
    float4 position : SV_Position;
    float3 color : COLOR;
};

Corner ToWorld(float4 position : POSITION)
{
    Corner o;
    o.place = mul(position, World).xyz;
    return o;
}

float3 Turn(float3 v, float3 axis, float angle)
{
    float3 along = axis * dot(axis, v);
    return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}

float3 Light(float3 place, float3 normal, float heat)
{
    float3 sun = normalize(float3(-0.5, 0.8, 0.6));
    float3 halfway = normalize(sun + normalize(Eye - place));
    float glint = pow(abs(dot(normal, halfway)), 40);
    float3 lit = Shell * (0.55 + 0.45 * dot(normal, sun));
    return lerp(lit, Embers * (1 + heat), saturate(heat * 3)) + glint * 0.6;
}

[maxvertexcount(3)]
void Burst(triangle Corner c[3], uint id : SV_PrimitiveID,
           inout TriangleStream<Shard> shards, uniform bool flies)
{
    float3 middle = (c[0].place + c[1].place + c[2].place) / 3;
    float3 edge = normalize(c[1].place - c[0].place);
    float3 normal = normalize(cross(edge, c[2].place - c[0].place));

    // A wave sweeps across, and some shards feel it more than others.
    float luck = frac(sin(id * 12.9898) * 437.585);
    float phase = (middle.x + middle.y) * 1.2 + Time * Speed;
    float wave = smoothstep(0, 1, sin(phase));
    float heat = wave * (0.2 + 0.8 * luck);
    float angle = flies ? heat * Tumble : 0;
    float3 place = middle + normal * (flies ? heat * Reach : 0);

    Shard o;
    o.color = Light(place, Turn(normal, edge, angle), heat);
    for (int i = 0; i < 3; i++)
    {
        float3 arm = Turn(c[i].place - middle, edge, angle);
        arm *= 1 - 0.5 * wave;
        o.position = mul(float4(place + arm, 1), ViewProjection);
        shards.Append(o);
    }
}

float4 Paint(Shard s) : SV_Target { return float4(s.color, 1); }

RasterizerState BothSides { CullMode = NONE; };

#define SHARDS(flies) pass { \
    SetRasterizerState(BothSides); \
    SetVertexShader(CompileShader(vs_4_0, ToWorld())); \
    SetGeometryShader(CompileShader(gs_4_0, Burst(flies))); \
    SetPixelShader(CompileShader(ps_4_0, Paint())); }

technique10 Explode { SHARDS(true) }
technique10 Crack { SHARDS(false) }
