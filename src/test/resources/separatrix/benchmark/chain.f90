! u_t = u_xx + 6u - u^3 on (0, pi), by central differences at n inner points.
module model
  implicit none
  integer, parameter :: n = POINTS
  double precision, parameter :: d = ((n + 1) / acos(-1d0))**2
contains
  subroutine field(u, f)
    double precision, intent(in) :: u(n)
    double precision, intent(out) :: f(n)
    f = (6 - 2 * d - u * u) * u
    f(2:) = f(2:) + d * u(:n - 1)
    f(:n - 1) = f(:n - 1) + d * u(2:)
  end subroutine

  ! Writes the entries of t Df that are not 0.
  subroutine jacobian(u, t, a)
    double precision, intent(in) :: u(n), t
    double precision, intent(inout) :: a(n, n)
    integer :: i
    do i = 1, n
      a(i, i) = t * (6 - 2 * d - 3 * u(i)**2)
    end do
    do i = 2, n
      a(i, i - 1) = t * d
      a(i - 1, i) = t * d
    end do
  end subroutine

  ! g = (Df)^T w
  subroutine transposed(u, w, g)
    double precision, intent(in) :: u(n), w(n)
    double precision, intent(out) :: g(n)
    g = (6 - 2 * d - 3 * u * u) * w
    g(2:) = g(2:) + d * w(:n - 1)
    g(:n - 1) = g(:n - 1) + d * w(2:)
  end subroutine
end module
