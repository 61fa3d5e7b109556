namespace VoleFit.Inference;

/// <summary>Zeroed, cache-aligned buffers for hot loops. Its pointers are valid while the arena is reachable.</summary>
internal sealed unsafe class Arena
{
    private const int CacheLine = 64;
    private readonly List<byte[]> buffers = [];

    public T* Take<T>(int count)
        where T : unmanaged
    {
        byte[] buffer = GC.AllocateArray<byte>(checked((count * sizeof(T)) + (2 * CacheLine)), pinned: true);
        buffers.Add(buffer);
        fixed (byte* start = buffer)
        {
            return (T*)(((nuint)start + CacheLine - 1) & ~(nuint)(CacheLine - 1));
        }
    }

    public static void Clear<T>(T* start, int count)
        where T : unmanaged => new Span<T>(start, count).Clear();
}
