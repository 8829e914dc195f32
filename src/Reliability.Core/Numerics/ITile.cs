namespace Reliability.Core.Numerics;

/// <summary>
/// A small square matrix that is one entry of a <see cref="TiledMatrix{TTile, TVector}"/>. It acts on vectors of the
/// type <typeparamref name="TVector"/>.
/// </summary>
internal interface ITile<TSelf, TVector>
    where TSelf : struct, ITile<TSelf, TVector>
{
    TSelf Inverse();

    TSelf Times(in TSelf other);

    TVector Times(TVector vector);

    /// <summary>Subtracts the product of two other tiles from this one.</summary>
    void SubtractProduct(in TSelf left, in TSelf right);

    /// <summary>Subtracts the product of this tile and a vector from a total.</summary>
    void SubtractProductFrom(ref TVector total, TVector vector);
}
