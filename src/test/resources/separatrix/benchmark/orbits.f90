! AUTO's equations file for a family of orbits: u' = T f(u) on [0, 1], with u(0) on a curve.
! par(1) is the curve's parameter, par(2) is T, and par(3) the value of the right condition,
! which is u1(1) if nbc > ndim and otherwise the arclength. The module "model", which gives f,
! is put in front of this file.

module job
  implicit none
  logical :: loaded = .false., ray, traced
  integer :: ntst, ncol, most, steps = -1
  double precision :: last, seen(2), wall0, cpu0, wall = 0, cpu = 0
  double precision, allocatable :: centre(:), a(:), b(:)
contains
  subroutine load(n)
    integer, intent(in) :: n
    allocate(centre(n), a(n), b(n))
    open(20, file='job.txt', status='old')
    read(20, *) ntst, ncol, most, last, traced, ray, centre, a, b
    close(20)
    if (traced) open(21, file='orbits.bin', access='stream', convert='big_endian', status='replace')
    loaded = .true.
  end subroutine

  subroutine clocks(wall_now, cpu_now)
    double precision, intent(out) :: wall_now, cpu_now
    integer(8) :: ticks, rate
    call system_clock(ticks, rate)
    wall_now = dble(ticks) / rate
    call cpu_time(cpu_now)
  end subroutine
end module

subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  use model
  implicit none
  integer, intent(in) :: ndim, icp(*), ijac
  double precision, intent(in) :: u(n), par(*)
  double precision, intent(out) :: f(n)
  double precision, intent(inout) :: dfdu(n, n), dfdp(n, *)
  call field(u, f)
  if (ijac > 0) call jacobian(u, par(2), dfdu)
  if (ijac > 1) dfdp(:, 2) = f
  f = par(2) * f
end subroutine

subroutine bcnd(ndim, par, icp, nbc, u0, u1, fb, ijac, dbc)
  use job
  implicit none
  integer, intent(in) :: ndim, icp(*), nbc, ijac
  double precision, intent(in) :: par(*), u0(ndim), u1(ndim)
  double precision, intent(out) :: fb(nbc)
  double precision, intent(inout) :: dbc(nbc, *)
  integer :: i
  if (ray) then
    fb(:ndim) = u0 - centre - a * exp(par(1))
    if (ijac > 1) dbc(:ndim, 2 * ndim + 1) = -a * exp(par(1))
  else
    fb(:ndim) = u0 - centre - a * cos(par(1)) - b * sin(par(1))
    if (ijac > 1) dbc(:ndim, 2 * ndim + 1) = a * sin(par(1)) - b * cos(par(1))
  end if
  if (nbc > ndim) fb(nbc) = u1(1) - par(3)
  if (ijac == 0) return
  do i = 1, ndim
    dbc(i, i) = 1
  end do
  if (nbc > ndim) dbc(nbc, ndim + 1) = 1
end subroutine

subroutine icnd(ndim, par, icp, nint, u, uold, udot, upold, fi, ijac, dint)
  use model
  implicit none
  integer, intent(in) :: ndim, icp(*), nint, ijac
  double precision, intent(in) :: par(*), u(n), uold(n), udot(n), upold(n)
  double precision, intent(out) :: fi(1)
  double precision, intent(inout) :: dint(*)
  double precision :: f(n), speed
  call field(u, f)
  speed = sqrt(dot_product(f, f))
  fi(1) = par(2) * speed - par(3)
  if (ijac == 0) return
  call transposed(u, f * (par(2) / speed), dint)
  dint(n + 2) = speed
end subroutine

! AUTO calls this with the whole solution, more than once a step. The clocks run from its first
! converged orbit to its last, and stand still while a traced run writes.
subroutine pvls(ndim, u, par)
  use job
  implicit none
  integer, intent(in) :: ndim
  double precision, intent(in) :: u(ndim, 0:*)
  double precision, intent(inout) :: par(*)
  double precision, external :: getp
  double precision :: wall1, cpu1
  logical :: done
  integer :: j
  if (.not. loaded) then
    call load(ndim)
    seen = par(1:2)
  end if
  if (all(seen == par(1:2))) return
  seen = par(1:2)
  steps = steps + 1
  done = steps == most .or. par(1) >= last
  if (steps > 0 .and. (traced .or. done)) then
    call clocks(wall1, cpu1)
    wall = wall + wall1 - wall0
    cpu = cpu + cpu1 - cpu0
  end if
  if (traced) write(21) u(:, 0), (par(2) * getp('DTM', j, u), u(:, j * ncol), j = 1, ntst)
  if (done) then
    open(20, file='timing.txt', status='replace')
    write(20, *) steps, wall, cpu
    stop
  end if
  if (steps == 0 .or. traced) call clocks(wall0, cpu0)
end subroutine

! No constant turns off AUTO's line of output a step, so the linker sends that call here.
subroutine no_line() bind(c, name='__wrap___io_MOD_wrline')
end subroutine

! The first orbit comes from fort.3.
subroutine stpnt
end subroutine

subroutine fopt
end subroutine
