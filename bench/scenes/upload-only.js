/** A `floor` engine: each frame it calls `fill`, uploads `data` and draws nothing. */
export async function startUploading(data, fill) {
  const adapter = await navigator.gpu.requestAdapter();
  const device = await adapter.requestDevice();
  const buffer = device.createBuffer({
    size: data.byteLength,
    usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST,
  });
  return {
    frame() {
      fill();
      device.queue.writeBuffer(buffer, 0, data);
      device.queue.submit([]);
    },
    drain: () => device.queue.onSubmittedWorkDone(),
  };
}
