using SignalLasso.Algebra;
using SignalLasso.Kernels;
using SignalLasso.Networks;

namespace SignalLasso.Propagation;

/// <summary>
/// A centred regression rotated by modified Gram–Schmidt into as many rows as its design has rank:
/// ‖y − Xβ‖² = ‖ỹ − Rβ‖² + a constant. One form of the algebra so serves tall and wide data alike.
/// </summary>
internal sealed class CompressedRegression
{
    // What is left of a column's sum of squares when it depends on earlier ones.
    private const double Dependent = 1e-16;

    /// <summary>It uses up the data's design and response.</summary>
    public CompressedRegression(NodeData data)
    {
        (Centre, SumsOfSquares, Freedom) = (data.Centre, data.SumsOfSquares, data.Rows - 1);
        ResponseSumOfSquares = VectorOps.Dot(data.Response, data.Response);
        var arena = new Arena(chunkLength: 0);
        var rows = arena.Matrix(Columns, Math.Max(1, Math.Min(Freedom, Columns)));
        Response = arena.Vector(rows.Columns);
        var rank = 0;
        for (var j = 0; j < Columns && rank < rows.Columns; j++)
        {
            var direction = data.Design[j];
            var left = VectorOps.Dot(direction, direction);
            if (left > Dependent * SumsOfSquares[j])
            {
                VectorOps.Scale(direction, 1 / (rows[j, rank] = Math.Sqrt(left)), direction);
                for (var k = j + 1; k < Columns; k++)
                {
                    rows[k, rank] = Remove(direction, data.Design[k]);
                }

                Response[rank++] = Remove(direction, data.Response);
            }
        }

        Rows = rows.Slice(0, Math.Max(1, rank));
        Design = Matrices.Transpose(Rows, arena);
        Unexplained = VectorOps.Dot(data.Response, data.Response);
    }

    public int Columns => SumsOfSquares.Length;

    /// <summary>R.</summary>
    public Matrix Design { get; }

    /// <summary>R′.</summary>
    public Matrix Rows { get; }

    /// <summary>ỹ.</summary>
    public Vector Response { get; }

    /// <summary>The part of ‖y‖² that no β can explain.</summary>
    public double Unexplained { get; }

    public double ResponseSumOfSquares { get; }

    public double[] SumsOfSquares { get; }

    /// <summary>n − 1.</summary>
    public int Freedom { get; }

    public Centre Centre { get; }

    /// <summary>ỹ − Rβ.</summary>
    public void Residuals(Span<double> target, ReadOnlySpan<double> beta)
    {
        ColumnSum.Assign(target, Design, beta[..Columns]);
        VectorOps.Scale(target, -1, target);
        VectorOps.AddScaled(target, 1, Response);
    }

    private static double Remove(ReadOnlySpan<double> direction, Span<double> from)
    {
        var share = VectorOps.Dot(direction, from);
        VectorOps.AddScaled(from, -share, direction);
        return share;
    }
}
