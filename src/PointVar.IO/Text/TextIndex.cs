using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PointVar.Numerics;

namespace PointVar.IO;

/// <summary>Numbers texts from 0 in the order they come. Looking one up makes no string of it.</summary>
internal sealed class TextIndex
{
    public const int Absent = -1;

    /// <summary>New in each process, so that no log can be written whose texts all collide.</summary>
    private static readonly ulong Seed = (ulong)Guid.NewGuid().GetHashCode();

    private readonly List<string> _texts = [];

    /// <summary>Open addressing, at most a quarter full. A slot holds a text's number plus 1, or 0.</summary>
    private int[] _slots = new int[64];

    public IReadOnlyList<string> Texts => _texts;

    /// <summary>Four characters a step, which is several times as fast as a string's own hash.</summary>
    [MethodImpl(Arithmetic.Hot)]
    public static int HashOf(ReadOnlySpan<char> text)
    {
        const ulong GoldenMultiplier = 0x9E3779B97F4A7C15;
        static ulong Mix(ulong hash)
        {
            hash *= GoldenMultiplier;
            return hash ^ (hash >> 32);
        }

        ReadOnlySpan<ulong> blocks = MemoryMarshal.Cast<char, ulong>(text);
        ulong hash = Seed + (ulong)text.Length;
        foreach (ulong block in blocks)
        {
            hash = Mix(hash ^ block);
        }

        foreach (char letter in text[(4 * blocks.Length)..])
        {
            hash = Mix(hash ^ letter);
        }

        return (int)hash;
    }

    /// <param name="words">With a blank between each two.</param>
    public static TextIndex OfWords(string words)
    {
        var index = new TextIndex();
        Array.ForEach(words.Split(' '), word => index.Add(word.AsSpan()));
        return index;
    }

    public bool Has(ReadOnlySpan<char> text) => Find(text) != Absent;

    public int Find(ReadOnlySpan<char> text) => _slots[SlotFor(text)] - 1;

    /// <summary>Numbers a text that is absent.</summary>
    public int Add(ReadOnlySpan<char> text)
    {
        _texts.Add(text.ToString());
        bool isFull = 4 * _texts.Count > _slots.Length;
        if (isFull)
        {
            _slots = new int[2 * _slots.Length];
        }

        for (int number = isFull ? 0 : _texts.Count - 1; number < _texts.Count; number++)
        {
            _slots[SlotFor(_texts[number].AsSpan())] = number + 1;
        }

        return _texts.Count - 1;
    }

    /// <summary>The text's slot, or the free one in which it belongs.</summary>
    [MethodImpl(Arithmetic.Hot)]
    private int SlotFor(ReadOnlySpan<char> text)
    {
        int mask = _slots.Length - 1;
        int slot = HashOf(text) & mask;
        while (_slots[slot] > 0 && !text.SequenceEqual(_texts[_slots[slot] - 1].AsSpan()))
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }
}
