namespace VoleFit.Inference;

/// <summary>Zeroed, cache-aligned buffers for hot loops. Its pointers are valid while the arena is reachable.</summary>
internal sealed unsafe class Arena
{
    private const int CacheLine = 64;

    private readonly List<byte[]> buffers = [];

    /// <summary>Such a buffer for code that works on spans. It needs no arena to keep it alive.</summary>
    public static ArraySegment<double> Aligned(int count)
    {
        double[] buffer = GC.AllocateArray<double>(count + (2 * CacheLine / sizeof(double)), pinned: true);
        fixed (double* start = buffer)
        {
            return new ArraySegment<double>(buffer, (int)((double*)NextLine(start) - start), count);
        }
    }

    public static void Clear<T>(T* start, int count)
        where T : unmanaged => new Span<T>(start, count).Clear();

    public T* Take<T>(int count)
        where T : unmanaged
    {
        // The spare lines leave room to align the start, and keep other threads' data off the last line.
        byte[] buffer = GC.AllocateArray<byte>(checked((count * sizeof(T)) + (2 * CacheLine)), pinned: true);
        buffers.Add(buffer);
        fixed (byte* start = buffer)
        {
            return (T*)NextLine(start);
        }
    }

    private static void* NextLine(void* address) => (void*)(((nuint)address + CacheLine - 1) & ~(nuint)(CacheLine - 1));
}
